//! `Show` and `Read`. Each field costs one call of a library function, which keeps the code small.
//!
//! ```text
//! showsPrec p (Point a b) = showsAbove 10 p $ \rest ->
//!   showsAfter "Point {x = " 0 a (showsAfter ", y = " 0 b ("}" ++ rest))
//! ```

use dictum_known as known;
use dictum_named::{Expr, Form, Method};

use crate::code::Code;
use crate::{Subject, SubjectConstructor, SubjectField};

/// The precedence of function application.
const APPLICATION: usize = 10;

fn is_operator(name: &str) -> bool {
    !name.starts_with(|first: char| first == '_' || first.is_alphabetic())
}

fn prefix(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

fn label(field: &SubjectField) -> &'static str {
    field.label.map_or("", |label| label.text.as_str())
}

pub fn show(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let name = |constructor: &SubjectConstructor| code.string(&prefix(constructor.name.as_str()));
    let method = code.define(&known::SHOWS_PREC, |[precedence, value, rest]| {
        if subject.is_enumeration() {
            let arms = subject.constructors.iter().map(|it| (code.matching(it.name, []), name(it)));
            return code.call(&known::APPEND, [code.case(value, arms), rest]);
        }
        let arms = subject.constructors.iter().map(|constructor| {
            let (pattern, fields) = code.open(constructor, "field");
            if fields.is_empty() {
                return (pattern, code.call(&known::APPEND, [name(constructor), rest.clone()]));
            }
            let (level, inner) = show_fields(code, constructor, fields);
            let arguments = [code.int(level), precedence.clone(), inner, rest.clone()];
            (pattern, code.call(&known::SHOWS_ABOVE, arguments))
        });
        code.case(value, arms)
    });
    Ok(vec![method])
}

/// The precedence of a constructor with its fields, and a function that shows them.
fn show_fields(code: &Code, constructor: &SubjectConstructor, fields: Vec<Expr>) -> (usize, Expr) {
    let name = constructor.name.as_str();
    let (level, inner_level) = match constructor.form {
        Form::Prefix => (APPLICATION, APPLICATION + 1),
        Form::Record => (APPLICATION, 0),
        Form::Infix { precedence, .. } => (precedence.into(), usize::from(precedence) + 1),
    };
    let before = |place: usize| {
        let label = || prefix(label(&constructor.fields[place]));
        match (constructor.form, place) {
            (Form::Prefix, 0) => format!("{} ", prefix(name)),
            (Form::Prefix, _) => " ".to_owned(),
            (Form::Record, 0) => format!("{} {{{} = ", prefix(name), label()),
            (Form::Record, _) => format!(", {} = ", label()),
            (Form::Infix { .. }, 0) => String::new(),
            (Form::Infix { .. }, _) if is_operator(name) => format!(" {name} "),
            (Form::Infix { .. }, _) => format!(" `{name}` "),
        }
    };
    let step = |(place, field), rest| {
        code.call(
            &known::SHOWS_AFTER,
            [code.string(&before(place)), code.int(inner_level), field, rest],
        )
    };
    let function = code.function(|rest| {
        let end = match constructor.form {
            Form::Record => code.call(&known::APPEND, [code.string("}"), rest]),
            _ => rest,
        };
        code.chain(fields.into_iter().enumerate().collect(), end, step)
    });
    (level, function)
}

pub fn read(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let (constants, others): (Vec<_>, Vec<_>) =
        subject.constructors.iter().partition(|it| it.fields.is_empty());
    let constants = constants
        .iter()
        .map(|it| code.pair(code.string(it.name.as_str()), code.construct(it.name, [])));
    let others = others.iter().map(|constructor| read_fields(code, constructor));
    Ok(vec![
        code.define(&known::READ_PREC, |[]| {
            code.call(&known::READ_CONSTRUCTORS, [code.list(constants), code.list(others)])
        }),
        code.define(&known::READ_LIST_PREC, |[]| code.call(&known::READ_LIST_PREC_DEFAULT, [])),
    ])
}

fn read_fields(code: &Code, constructor: &SubjectConstructor) -> Expr {
    let (name, function) =
        (code.string(constructor.name.as_str()), code.construct(constructor.name, []));
    let fields = constructor.fields.iter().enumerate();
    match constructor.form {
        Form::Infix { precedence, .. } => {
            code.call(&known::READ_OPERANDS, [code.int(precedence.into()), name, function])
        }
        Form::Prefix => {
            let start = code.call(&known::READ_PREFIX, [name, function]);
            fields.fold(start, |so_far, _| code.call(&known::THEN_ARGUMENT, [so_far]))
        }
        Form::Record => {
            let start = code.call(&known::READ_RECORD, [name, function]);
            let last = constructor.fields.len() - 1;
            fields.fold(start, |so_far, (place, field)| {
                let after = code.string(if place == last { "}" } else { "," });
                code.call(&known::THEN_FIELD, [so_far, code.string(label(field)), after])
            })
        }
    }
}
