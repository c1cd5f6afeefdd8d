// satisfies: 8080, u16

fn expression() {
    ::core::convert::identity::<u16>(8080)
}
