// assert_satisfies: mod kit, lacks(raw)

const _: fn() = || {
    {
        use kit as __module;
        let __found = {
            type raw = satisfies::__private::Proven;
            const raw: satisfies::__private::Proven = satisfies::__private::Proven;
            {
                use __module::*;
                let __type = satisfies::__private::of::<raw>();
                __type
                    .found()
                    .__if_absent(satisfies::__private::slot_of(&raw).content(), __type)
            }
        };
        {
            #[diagnostic::on_unimplemented(
                message = "`kit` has `raw`",
                label = "required to lack `raw`"
            )]
            trait Satisfies {}
            #[diagnostic::do_not_recommend]
            impl Satisfies for satisfies::__private::Proven {}
            const fn satisfies<__Value: ?::core::marker::Sized + Satisfies>(
                _: satisfies::__private::Of<__Value>,
            ) {}
            satisfies(__found);
        }
        {
            macro_rules! raw {
                () => {};
            }
            {
                use __module::*;
                raw! {}
            }
        }
        {
            use satisfies::__private::AllowSerde as raw;
            {
                use __module::*;
                #[derive(raw)]
                enum __Derived {}
            }
        }
    }
};
