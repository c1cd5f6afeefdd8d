// assert_satisfies: type u8, u32

const _: fn() = || {
    let _ = |__it: satisfies::__private::Slot<u8>| {
        let __fit = __it.fit::<u32, _, _>();
        satisfies::__private::abandon(satisfies::__private::Site {
            fit: __fit,
            found: (&&__fit).__found(),
        });
    };
};
