// constant: const LIVE = { log: { level: 1, ..DEV.log }, ..DEV } satisfies { log: { level: 1.. } }

///The type of the constant `LIVE`.
type LIVE = (DEV);
#[cfg_attr(doc, doc = "\n\nSatisfies ` { log: { level: 1.. } } `.")]
const LIVE: LIVE = {
    {
        let __slot = satisfies::__private::slot::<(DEV)>();
        let mut __base = __slot.fill(DEV);
        satisfies::__private::never_run(|| {
            {
                {
                    let (key_log_is_no_field_of_the_struct_itself,): (_,);
                    if false {
                        key_log_is_no_field_of_the_struct_itself = __slot.value();
                        let _ = &key_log_is_no_field_of_the_struct_itself;
                        return;
                    }
                    let _ = key_log_is_no_field_of_the_struct_itself.log;
                }
                let __slot = satisfies::__private::slot_of(
                    &raw const __slot.place().log,
                );
                let __slot = satisfies::__private::slot_of(
                        &__slot.base().__owned(__slot.value()),
                    )
                    .choose()
                    .__unboxed();
                {
                    let (key_level_is_no_field_of_the_struct_itself,): (_,);
                    if false {
                        key_level_is_no_field_of_the_struct_itself = __slot.value();
                        let _ = &key_level_is_no_field_of_the_struct_itself;
                        return;
                    }
                    let _ = key_level_is_no_field_of_the_struct_itself.level;
                }
            }
        });
        __base.log.level = 1;
        __slot.base().__owned(__base)
    }
};
