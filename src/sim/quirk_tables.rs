//! Turns the tables of `quirks` into a type and its lists.

/// A row holds a variant, its name on the command line, the requirements that it breaches, and what it does.
macro_rules! quirks {
    ($($table:ident { $($variant:ident $name:literal $([$($breach:ident),*])? $what:literal;)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Quirk { $($($variant,)*)* }

        $(pub(crate) const $table: &[Quirk] = &[$(Quirk::$variant),*];)*

        impl Quirk {
            pub const COUNT: usize = 0 $(+ $table.len())*;

            pub fn name(self) -> &'static str {
                match self { $($(Self::$variant => $name,)*)* }
            }

            /// The requirements that a campaign finds it to breach, the one that it is modelled for first.
            pub fn breaches(self) -> &'static [crate::standard::RequirementId] {
                match self { $($(Self::$variant => &[$($(crate::standard::req::$breach),*)?],)*)* }
            }

            pub fn description(self) -> &'static str {
                match self { $($(Self::$variant => $what,)*)* }
            }
        }
    };
}

pub(super) use quirks;
