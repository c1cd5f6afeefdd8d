// satisfies: count, == u32

fn expression() {
    ::core::convert::identity(
        match satisfies::__private::checked(
            count,
            |__it| {
                let __outcome = __it.content().exactly::<u32>().__outcome();
                {
                    use satisfies::__private::Exactly as __Required;
                    __Required::require(__outcome)
                };
            },
        ) {
            __exact => __exact,
        },
    )
}
