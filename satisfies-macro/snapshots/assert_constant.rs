// assert_satisfies: const size_of::<Header>(), ..=16

const _: () = {
    const _: () = {
        let __copy = size_of::<Header>();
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
                satisfies::__private::Allowed::Integers(
                    &[(satisfies::__private::LEAST, 16)],
                ),
                "size_of::<Header>()",
                "..=16",
                &[],
            );
    };
};
