// declare: "id" type Pool = { min: u8, max: Port! } is p if p.min < 9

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
impl satisfies::__private::Mentions<1> for __PoolTarget {
    type Owner = satisfies::__private::Here<
        Port<satisfies::__private::WithBang, (), ()>,
    >;
}
impl __PoolTarget {
    #[doc(hidden)]
    pub const fn fragment_2(
        __why: &mut satisfies::__private::Report,
        __input2: u8,
        __input4: satisfies::__private::Here<
            satisfies::__private::Left<Port<satisfies::__private::WithBang>>,
        >,
    ) -> ::core::primitive::bool {
        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        struct __Input0<__Field1, __Field3> {
            min: __Field1,
            max: __Field3,
        }
        let __constant = &__Input0 {
            min: __input2,
            max: __input4,
        };
        {
            '__matches: {
                match *__constant {
                    (p) if ({
                        let [_, __number] = [9, (p.min)];
                        (__number < 9)
                            || __why.is_writing
                                && __why
                                    .show_integer(
                                        satisfies::__private::ShownInteger(
                                            __number as _,
                                            __number > 0,
                                        ),
                                        "p.min < 9",
                                        "p.min",
                                    )
                    })
                        && match () {
                            () => break '__matches true,
                        } => {}
                    _ => {}
                }
                false
            }
        }
    }
}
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
        = (
            *const (u8),
            (*const Port<satisfies::__private::WithBang, __Local>, __Local, __Local),
            (*const (), __Local, __Local),
        ),
> = <<__Bang as __PoolSameCopy<__Local>>::Bang as __PoolWithBang<__Local>>::Tree<__Tree>;
#[doc(hidden)]
macro_rules! __Pool_id {
    (@ satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
        $($next)* ! { $($arguments)* $($answers)* $path { "id" Pool false 2 2 ""["Port"
        "id::Port" "Service" "id::Service"] { { min : u8, max : Port! } is p if p.min < 9
        } "id" Port false 1 1 ""[] { u16 is FLOOR.. } "id" Service true 2 2 ""["Port"
        "id::Port"] { { port : Port!, run ? : Fn(& Input) } } } }
    };
    ($($other:tt)*) => {
        ::core::compile_error! {
        "`Pool!` is a named target: it can only be the target of `satisfies!` or of one of its siblings, and not a part of a Rust type"
        }
    };
}
/**

The named target ` { min: u8, max: Port! } is p if p.min < 9 `.*/
#[doc(inline)]
use __Pool_id as Pool;
