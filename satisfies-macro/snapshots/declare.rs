// declare: pub type Job = { run: impl Fn(&Input), size: u8 is 1..=MAX, out: Vec<_> }

#[doc(hidden)]
pub enum __JobTarget {}
impl __JobTarget {
    #[doc(hidden)]
    pub const fn leaf_0<__Value: Fn(&Input)>(__value: __Value) -> impl Fn(&Input) {
        __value
    }
}
impl<
    __Value: ?::core::marker::Sized + Fn(&Input),
> satisfies::__private::Admits<__Value, (satisfies::__private::Leaf<0>,)>
for __JobTarget {}
impl __JobTarget {
    #[doc(hidden)]
    pub const leaf_1: satisfies::__private::Constant<'static> = satisfies::__private::read::<
        u8,
        _,
        _,
    >(&MAX, |__it| __it.kind().__kind())
        .constant();
}
impl<
    __Outer0,
    __Type: ?::core::marker::Sized,
> satisfies::__private::TypeAt<
    (satisfies::__private::Leaf<2>, ::core::marker::PhantomData<__Outer0>),
> for __JobTarget
where
    *const (Vec<__Outer0>): satisfies::__private::Borrowing<Pointee = __Type>,
{
    type Type = __Type;
}
const _: fn() = || {
    let _: *const (u8);
};
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Job` is a named target, and not a type",
    label = "add a `!`, as in `Job!`"
)]
pub trait __JobWithBang {
    type Tree<T>;
}
#[diagnostic::do_not_recommend]
impl __JobWithBang for satisfies::__private::WithBang {
    type Tree<T> = T;
}
#[doc(hidden)]
pub type Job<__Bang = ()> = <__Bang as __JobWithBang>::Tree<
    (*const __JobTarget, (*const (u8), (), ()), ()),
>;
#[doc(hidden)]
#[macro_export]
macro_rules! __Job_ID {
    (@ satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
        $($next)* ! { $($arguments)* $($answers)* $path { "ID" false[] { {
        run : impl Fn(& Input), size : u8 is 1..= MAX, out : Vec < _ > } } } }
    };
    ($($other:tt)*) => {
        ::core::compile_error! {
        "`Job!` is a named target: it can only be the target of `satisfies!` or of one of its siblings, and not a part of a Rust type"
        }
    };
}
/**

The named target `{ run: impl Fn(&Input), size: u8 is 1..=MAX, out: Vec<_> }`.*/
#[doc(inline)]
pub use __Job_ID as Job;
