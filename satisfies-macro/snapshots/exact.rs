// satisfies: count, == u32

fn expression() {
    ::core::convert::identity(
        match satisfies::__private::checked(
            count,
            |__it| {
                __it.content().exactly::<u32>().__check();
            },
        ) {
            __exact => __exact,
        },
    )
}
