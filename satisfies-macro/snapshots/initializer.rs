// initializer: const JOBS: u8 = Self::BASE + 1 satisfies 1..=64

fn expression() {
    {
        {
            let __copy = {
                let __value: u8 = Self::BASE + 1;
                __value
            };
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
                    satisfies::__private::Allowed::Integers(&[(1, 64)]),
                    "JOBS",
                    "1..=64",
                    &[],
                );
        }
        satisfies::__private::never_run(|| {
            let _ = async {
                if const {
                    {
                        let __copy = {
                            let __value: u8 = Self::BASE + 1;
                            __value
                        };
                        let __constant = &__copy;
                        (match satisfies::__private::Reader(__constant, [])
                            .__split({
                                use satisfies::__private::Comparable;
                                Comparable::REQUIRED
                            })
                        {
                            (__number, _, __rest) => {
                                __rest.__constant(__number as _, __number as _)
                            }
                        })
                            .__require(
                                satisfies::__private::Allowed::Integers(&[(1, 64)]),
                                "JOBS",
                                "1..=64",
                                &[],
                            );
                    };
                    true
                } {}
            };
        });
        Self::BASE + 1
    }
}
