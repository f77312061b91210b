//! A data type as deriving sees it: its constructors, and what their fields need.

use std::rc::Rc;

use dictum_derive::{Shape, Subject, SubjectConstructor, SubjectField};
use dictum_known as known;
use dictum_types::{Constructor, Node, Substitution, Type, match_type};

use crate::checker::Checker;

/// A data type at particular arguments.
pub(super) struct Analysed {
    pub subject: Subject,
    /// Each constructor with the types of its fields.
    pub constructors: Vec<(Rc<Constructor>, Vec<Type>)>,
    /// The fields that do not mention the last parameter.
    pub constants: Vec<Type>,
    /// Each `f` of a field `f t` in which `t` mentions the last parameter.
    pub containers: Vec<Type>,
}

impl Checker<'_> {
    /// `whole` has all its arguments. `last` is the one that a class such as `Functor` maps over.
    pub(super) fn analyse(&mut self, whole: Type, last: Option<Type>) -> Result<Analysed, String> {
        let parent = self
            .solver
            .representation_type(whole)
            .head_name()
            .and_then(|name| self.type_constructor(name));
        let Some((parent, data)) =
            parent.as_ref().and_then(|parent| Some((parent.name, parent.data()?)))
        else {
            return Err("it is not a data type".into());
        };
        let subject = Subject {
            name: whole.head_name().unwrap_or(parent),
            is_newtype: data.is_newtype,
            constructors: Vec::new(),
        };
        let mut analysed = Analysed {
            subject,
            constructors: Vec::new(),
            constants: Vec::new(),
            containers: Vec::new(),
        };
        for constructor in self.solver.environment.constructors_of(parent) {
            let mut found = Substitution::default();
            match_type(&constructor.universals, constructor.result, whole, &mut found);
            let types: Vec<_> =
                constructor.fields.iter().map(|field| found.apply(field.ty)).collect();
            let mut fields = Vec::new();
            for (field, &ty) in constructor.fields.iter().zip(&types) {
                let shape = last.map_or(Some(Shape::Absent), |last| {
                    shape_of(ty.expanded(), last, &mut analysed.containers)
                });
                let shape = shape.ok_or_else(|| {
                    format!(
                        "`{}` uses the last parameter other than as a last argument",
                        constructor.name
                    )
                })?;
                analysed.constants.extend((shape == Shape::Absent).then_some(ty));
                fields.push(SubjectField { label: field.label, shape });
            }
            let (name, form, refines) = (constructor.name, constructor.form, constructor.refines());
            analysed.subject.constructors.push(SubjectConstructor { name, form, refines, fields });
            analysed.constructors.push((constructor, types));
        }
        Ok(analysed)
    }
}

fn shape_of(ty: Type, last: Type, containers: &mut Vec<Type>) -> Option<Shape> {
    if !ty.mentions(last) {
        return Some(Shape::Absent);
    }
    if let Some((parameter, result)) = ty.as_function() {
        return Some(Shape::Function(
            shape_of(parameter, last, containers)?.into(),
            shape_of(result, last, containers)?.into(),
        ));
    }
    if ty.head_name().and_then(known::tuple_size).is_some() {
        return ty
            .arguments()
            .into_iter()
            .map(|item| shape_of(item, last, containers))
            .collect::<Option<_>>()
            .map(Shape::Tuple);
    }
    match ty.node() {
        _ if ty == last => Some(Shape::Parameter),
        Node::Forall(_, _, body) | Node::Qualified(_, body) => shape_of(body, last, containers),
        Node::Apply(container, inner) if !container.mentions(last) => {
            containers.push(container);
            Some(Shape::Applied(shape_of(inner, last, containers)?.into()))
        }
        _ => None,
    }
}
