// declare: "id" type Pool = { jobs: u8 is 1.. = USUAL, on: bool = true }

#[doc(hidden)]
pub enum __PoolTarget {}
impl<'__lifetime, __Function> satisfies::__private::StoresType<'__lifetime, 0, ()>
for __PoolTarget
where
    for<'__unchecked> (fn(
        &'__lifetime (),
    ) -> &'__lifetime (u8)): satisfies::__private::Identity<Is = __Function>,
{
    type Node = (__Function, (), ());
}
impl __PoolTarget {
    #[doc(hidden)]
    pub const fragment_1: satisfies::__private::Returned<fn(&'static ()) -> u8> = USUAL;
}
impl<'__lifetime, __Function> satisfies::__private::StoresType<'__lifetime, 2, ()>
for __PoolTarget
where
    for<'__unchecked> (fn(
        &'__lifetime (),
    ) -> &'__lifetime (bool)): satisfies::__private::Identity<Is = __Function>,
{
    type Node = (__Function, (), ());
}
const _: () = {
    satisfies::__private::never_run(|| {
        let _ = {
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot::<u8>();
                let __outcome = __it.content().exactly::<u8>().__outcome();
                {
                    use satisfies::__private::Exactly as __Required;
                    __Required::require(__outcome)
                };
            });
            const _: () = {
                let __copy = {
                    let __value: u8 = USUAL;
                    __value
                };
                let __constant = &__copy;
                satisfies::__private::never_run(|| {
                    let __it = satisfies::__private::slot_of(&raw const (*__constant));
                    let __outcome = __it.content().exactly::<u8>().__outcome();
                    {
                        use satisfies::__private::Exactly as __Required;
                        __Required::require(__outcome)
                    };
                });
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
                        satisfies::__private::Allowed::Integers(
                            &[(1, satisfies::__private::MOST)],
                        ),
                        "USUAL",
                        "u8 is 1..",
                        &[satisfies::__private::Note::Spelled(b"\x02\0id")],
                    );
            };
        };
    });
    satisfies::__private::never_run(|| {
        let _ = { ::core::convert::identity::<bool>(true) };
    });
};
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Pool!` is from another copy of the crate `satisfies`",
    label = "a target and its checks need the same copy",
    note = "`cargo tree --duplicates` shows both; make them one version from one source"
)]
pub trait __PoolSameCopy<Local> {
    type Bang;
}
#[diagnostic::do_not_recommend]
impl<Local> __PoolSameCopy<Local> for satisfies::__private::WithBang {
    type Bang = Self;
}
#[diagnostic::do_not_recommend]
impl<Local> __PoolSameCopy<Local> for () {
    type Bang = Self;
}
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Pool` is a named target, and not a type",
    label = "in a check, add a `!`, as in `Pool!`; in a signature or a field, name a type",
    note = "a target is no Rust type, but the name of a constant from `satisfies!` is one"
)]
pub trait __PoolWithBang<Local> {
    type Tree<T>;
}
#[diagnostic::do_not_recommend]
impl<Local> __PoolWithBang<Local> for satisfies::__private::WithBang {
    type Tree<T> = (*const __PoolTarget, T, ());
}
#[doc(hidden)]
type Pool<
    __Bang = (),
    __Local = (),
    __Tree
        = (*const (u8), (*const (), __Local, __Local), (*const (bool), __Local, __Local)),
> = <<__Bang as __PoolSameCopy<__Local>>::Bang as __PoolWithBang<__Local>>::Tree<__Tree>;
#[doc(hidden)]
macro_rules! __Pool_id {
    (@ satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
        $($next)* ! { $($arguments)* $($answers)* $path { "id" Pool false 1 1 ""["Port"
        "id::Port" "Service" "id::Service"] { { jobs : u8 is 1.. = USUAL, on : bool =
        true } } "id" Port false 1 1 ""[] { u16 is FLOOR.. } "id" Service true 2 2
        ""["Port" "id::Port"] { { port : Port!, run ? : Fn(& Input) } } } }
    };
    ($($other:tt)*) => {
        ::core::compile_error! {
        "`Pool!` is a named target: it can only be the target of `satisfies!` or of one of its siblings, and not a part of a Rust type"
        }
    };
}
/**

The named target ` { jobs: u8 is 1..=USUAL, on: bool = true } `.*/
#[doc(inline)]
use __Pool_id as Pool;
