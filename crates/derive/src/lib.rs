//! The methods of derived instances, as named syntax that is then checked like any other.
//!
//! ```text
//! data Shape = Dot | Blank | Box Int Int deriving Eq
//!     ==>  Box a b == Box c d = if a == c then b == d else False
//!          x == y             = tag x == tag y
//! ```
//!
//! The code is linear in the size of the type. Its context is left for inference to find.

mod code;
mod comparison;
mod container;
mod enumeration;
mod generic;
mod text;

use dictum_known::{self as known, Known};
use dictum_named::{Form, Label, Method};
use dictum_source::{Name, Span};

use crate::code::Code;

/// What deriving needs to know of a data type.
#[derive(Clone, Debug)]
pub struct Subject {
    pub name: Name,
    pub is_newtype: bool,
    pub constructors: Vec<SubjectConstructor>,
}

#[derive(Clone, Debug)]
pub struct SubjectConstructor {
    pub name: Name,
    pub form: Form,
    /// It is a GADT constructor, or has existential variables or a context, so its fields can be
    /// reached by a pattern only.
    pub refines: bool,
    pub fields: Vec<SubjectField>,
}

#[derive(Clone, Debug)]
pub struct SubjectField {
    pub label: Option<Label>,
    pub shape: Shape,
}

/// How a field's type mentions the data type's last parameter. Only the classes of type
/// constructors look at this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Absent,
    Parameter,
    /// `f t`, where only `t` mentions it.
    Applied(Box<Shape>),
    Function(Box<Shape>, Box<Shape>),
    Tuple(Vec<Shape>),
}

type Writer = fn(&Code, &Subject) -> Result<Vec<Method>, String>;

static WRITERS: [(&Known, Writer); 13] = [
    (&known::EQ_CLASS, comparison::equality),
    (&known::ORD, comparison::order),
    (&known::ENUM, enumeration::sequence),
    (&known::BOUNDED, enumeration::bounds),
    (&known::IX, enumeration::indices),
    (&known::SHOW, text::show),
    (&known::READ, text::read),
    (&known::FUNCTOR, container::functor),
    (&known::FOLDABLE, container::foldable),
    (&known::TRAVERSABLE, container::traversable),
    (&known::GENERIC, generic::generic),
    (&known::GENERIC1, generic::generic1),
    (&known::DATA, generic::data),
];

fn writer(class: Name) -> Option<Writer> {
    WRITERS.iter().find(|(known, _)| class == **known).map(|&(_, writer)| writer)
}

/// Whether the compiler can write this class's methods.
pub fn is_stock(class: Name) -> bool {
    writer(class).is_some()
}

/// The methods of `class` for `subject`, or in a few words why there can be none. All the code
/// stands at `span`. New variables take their ids from `local_count`.
pub fn methods(
    class: Name,
    subject: &Subject,
    span: Span,
    local_count: &mut u32,
) -> Result<Vec<Method>, String> {
    let writer = writer(class).ok_or("it is not one of the classes that can be derived")?;
    writer(&Code::new(span, local_count), subject)
}

impl Subject {
    /// Whether it has constructors, and none has a field.
    fn is_enumeration(&self) -> bool {
        !self.constructors.is_empty() && self.constructors.iter().all(|it| it.fields.is_empty())
    }
}
