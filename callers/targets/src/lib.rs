//! Named targets for another crate to use.

#![deny(missing_docs)]

satisfies::target! {
    /// Shares its name with a target in [`web`].
    pub type Service = 1 | 2;
}

/// Targets that mention private names.
pub mod web {
    use std::time::Duration;

    /// The keys of a record.
    #[derive(Clone, Copy)]
    pub enum Page {
        /// The front page.
        Home,
    }

    const FLOOR: u16 = 1024;

    satisfies::target! {
        type Waits = Record<Page, Duration>;
    }

    satisfies::target! {
        /// Where a service listens, and how long each page may take.
        pub type Service = { port: u16 is FLOOR.., waits: Waits! };
        /// No two ports are as far above the floor.
        pub type Ports = [u16] & unique(|port| *port - FLOOR) & len(..=FLOOR);
        /// Answers with a status code.
        pub type Handler = Fn(Page) -> u16;
    }
}

/// A route of the server.
#[satisfies::must_satisfy(Send + Sync)]
pub struct Route {
    /// What the log calls it.
    pub id: u8,
}

/// Every route.
#[satisfies::must_satisfy(unique(|route| route.id), "the log must tell them apart")]
pub const ROUTES: &[Route] = &[Route { id: 1 }, Route { id: 2 }];

satisfies::satisfies! {
    /// How long each step may take.
    pub const SECONDS = { read: 3, write: 5 } satisfies Record<_, u8 is 1..=60>;
}

/// Comments that rustdoc would take for failing doctests, if a check changed their indentation.
pub mod indented {
    /**
        A plain block.

        Its second paragraph.
    */
    #[satisfies::must_satisfy(Send)]
    pub struct Plain;

    /**
     * A block with stars.
     *
     * Its second paragraph.
     */
    #[satisfies::must_satisfy(1..)]
    pub const STARRED: u8 = 1;

    satisfies::satisfies! {
        /**
            A constant.
        */
        pub const DECLARED: u8 = 1 satisfies 1..;
    }

    satisfies::target! {
        /**
            A named target.
        */
        pub type Named = 1..;
    }
}

/// An API whose absences other crates check.
#[allow(missing_docs, reason = "only its shape matters")]
pub mod door {
    mod hinge {
        pub fn oil() {}
    }

    pub use hinge::oil as maintain;

    pub struct Open;
    pub struct Locked;

    pub struct Latch {
        pub(crate) pin: u8,
    }

    pub trait Pick {
        fn pick(&self) {}
    }

    impl Pick for Latch {}

    #[derive(Debug)]
    pub struct Door<State>(State);

    impl Door<Open> {
        pub fn enter(&self, _visitor: &str) {}
    }

    impl Door<Locked> {
        pub(crate) fn force(&self) {}
    }

    pub fn inspect(door: &Door<Locked>, latch: &Latch) -> u8 {
        door.force();
        latch.pin
    }

    #[non_exhaustive]
    pub enum Fault {
        Jammed { tries: u8 },
    }

    satisfies::target! {
        pub type Shut = lacks(Door::<Open>::enter) & lacks(<Latch as Pick>::pick);
        pub type Viewer = Fn(&Latch) -> _ + !FnOnce(u8);
    }
}
