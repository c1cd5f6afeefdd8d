// declare: "id" pub type Job = { run: impl Fn(&Input), size: 1..=MAX, out: Vec<_>, port: Port! }

#[doc(hidden)]
pub enum __JobTarget {}
impl __JobTarget {
    #[doc(hidden)]
    pub const fn fragment_0<__Value: Fn(&Input)>(__value: __Value) -> impl Fn(&Input) {
        __value
    }
}
impl<
    __Value: ?::core::marker::Sized + Fn(&Input),
> satisfies::__private::Admits<__Value, (satisfies::__private::Fragment<0>,)>
for __JobTarget {}
impl __JobTarget {
    #[doc(hidden)]
    pub const fragment_1: satisfies::__private::Constant<'static> = ({
        let __constant: &_ = const { &(MAX) };
        match satisfies::__private::Reader(__constant, [])
            .__split({
                use satisfies::__private::Comparable;
                Comparable::REQUIRED
            })
        {
            (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
        }
    });
}
impl<
    '__lifetime,
    __Unchecked: satisfies::__private::Unchecked,
    __Outer1: ?::core::marker::Sized,
    __Function,
> satisfies::__private::StoresType<
    '__lifetime,
    2,
    (::core::marker::PhantomData<__Unchecked>, ::core::marker::PhantomData<__Outer1>),
> for __JobTarget
where
    for<'__unchecked> (fn(
        &'__lifetime (),
    ) -> &'__lifetime (Vec<
        __Unchecked::Is<'__unchecked, __Outer1>,
    >)): satisfies::__private::Identity<Is = __Function>,
{
    type Node = (__Function, (), ());
}
impl satisfies::__private::Mentions<3> for __JobTarget {
    type Owner = satisfies::__private::Here<
        Port<satisfies::__private::WithBang, (), ()>,
    >;
}
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Job!` is from another copy of the crate `satisfies`",
    label = "a target and its checks need the same copy",
    note = "`cargo tree --duplicates` shows both; make them one version from one source"
)]
pub trait __JobSameCopy<Local> {
    type Bang;
}
#[diagnostic::do_not_recommend]
impl<Local> __JobSameCopy<Local> for satisfies::__private::WithBang {
    type Bang = Self;
}
#[diagnostic::do_not_recommend]
impl<Local> __JobSameCopy<Local> for () {
    type Bang = Self;
}
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Job` is a named target, and not a type",
    label = "in a check, add a `!`, as in `Job!`; in a signature or a field, name a type",
    note = "a target is no Rust type, but the name of a constant from `satisfies!` is one"
)]
pub trait __JobWithBang<Local> {
    type Tree<T>;
}
#[diagnostic::do_not_recommend]
impl<Local> __JobWithBang<Local> for satisfies::__private::WithBang {
    type Tree<T> = (*const __JobTarget, T, ());
}
#[doc(hidden)]
pub type Job<
    __Bang = (),
    __Local = (),
    __Tree
        = (
            *const (),
            (
                *const (),
                (*const Port<satisfies::__private::WithBang, __Local>, __Local, __Local),
                __Local,
            ),
            (*const (), __Local, __Local),
        ),
> = <<__Bang as __JobSameCopy<__Local>>::Bang as __JobWithBang<__Local>>::Tree<__Tree>;
#[doc(hidden)]
#[macro_export]
macro_rules! __Job_id {
    (@ satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
        $($next)* ! { $($arguments)* $($answers)* $path { "id" Job false 2 2 ""["Port"
        "id::Port" "Service" "id::Service"] { { run : impl Fn(& Input), size : 1..= MAX,
        out : Vec < _ >, port : Port! } } "id" Port false 1 1 ""[] { u16 is FLOOR.. }
        "id" Service true 2 2 ""["Port" "id::Port"] { { port : Port!, run ? : Fn(& Input)
        } } } }
    };
    ($($other:tt)*) => {
        ::core::compile_error! {
        "`Job!` is a named target: it can only be the target of `satisfies!` or of one of its siblings, and not a part of a Rust type"
        }
    };
}
/**

The named target ` { run: impl Fn(&Input), size: 1..=MAX, out: Vec<_>, port: Port! } `.*/
#[doc(inline)]
pub use __Job_id as Job;
