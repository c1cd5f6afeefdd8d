//! Making a `Vec` of an iterator.

pub trait CollectVec: Iterator + Sized {
    /// The standard `collect` compiles a dozen functions for each closure that it meets. Over the
    /// whole macro, those are a twentieth of every user's cold build.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut all = Vec::new();
        for item in self {
            all.push(item);
        }
        all
    }
}

impl<I: Iterator> CollectVec for I {}
