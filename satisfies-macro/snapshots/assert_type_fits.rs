// assert_satisfies: type u8, u32

const _: () = satisfies::__private::type_fits::<
    u8,
    u32,
    _,
    _,
>(|__fit| (&&__fit).__found());
