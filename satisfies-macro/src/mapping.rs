//! Making one list from another.
//!
//! Every user builds this crate, and `iter().map(..).collect()` compiles to a dozen functions for
//! each closure. These compile to one.

pub trait Mapping<T> {
    fn references(&self) -> Vec<&T>;

    fn mapped<'a, U>(&'a self, map: impl FnMut(&'a T) -> U) -> Vec<U>
    where
        T: 'a;

    fn filter_mapped<'a, U>(&'a self, map: impl FnMut(&'a T) -> Option<U>) -> Vec<U>
    where
        T: 'a;

    fn filtered(&self, keeps: impl FnMut(&T) -> bool) -> Vec<T>
    where
        T: Clone;
}

impl<T> Mapping<T> for [T] {
    fn references(&self) -> Vec<&T> {
        self.mapped(|element| element)
    }

    fn mapped<'a, U>(&'a self, mut map: impl FnMut(&'a T) -> U) -> Vec<U> {
        let mut mapped = Vec::new();
        for element in self {
            mapped.push(map(element));
        }
        mapped
    }

    fn filter_mapped<'a, U>(&'a self, mut map: impl FnMut(&'a T) -> Option<U>) -> Vec<U> {
        let mut mapped = Vec::new();
        for element in self {
            if let Some(found) = map(element) {
                mapped.push(found);
            }
        }
        mapped
    }

    fn filtered(&self, mut keeps: impl FnMut(&T) -> bool) -> Vec<T>
    where
        T: Clone,
    {
        let mut kept = Vec::new();
        for element in self {
            if keeps(element) {
                kept.push(element.clone());
            }
        }
        kept
    }
}
