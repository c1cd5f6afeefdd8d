// satisfies: BASE * 2, 1024..=49151

fn expression() {
    {
        const _: () = {
            let __copy = BASE * 2;
            let __constant = &__copy;
            (match satisfies::__private::Reader(__constant, [])
                .__split({
                    use satisfies::__private::Comparable;
                    Comparable::REQUIRED
                })
            {
                (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
            })
                .__require(
                    satisfies::__private::Allowed::Integers(&[(1024, 49151)]),
                    "BASE * 2",
                    "1024..=49151",
                    &[],
                );
        };
        ::core::convert::identity(BASE * 2)
    }
}
