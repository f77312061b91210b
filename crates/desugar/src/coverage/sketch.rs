//! Patterns reduced to what they say about values. A sketch also serves as an example of a value.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

use dashu_int::IBig;
use dictum_known as known;
use dictum_source::{Name, Symbol};
use dictum_typed::{self as typed, Pattern};

/// The name and the number of fields of each constructor of a type.
pub(super) type Siblings = Arc<[(Name, u32)]>;

static LIST: LazyLock<Siblings> =
    LazyLock::new(|| [(known::LIST.name(), 0), (known::CONS.name(), 2)].into());

#[derive(Clone)]
pub(super) enum Sketch {
    Anything,
    Constructor {
        siblings: Siblings,
        tag: u32,
        fields: Vec<Sketch>,
        impossible: Vec<u32>,
    },
    /// A pattern synonym, or in an example any member of a `COMPLETE` set.
    Synonym(Name, Vec<Sketch>),
    /// An anonymous record, with a sketch for each of these fields.
    Record(Rc<[Field]>, Vec<Sketch>),
    Literal(Value),
}

/// A label, and how many equal ones stand in front of it.
pub(super) type Field = (Symbol, usize);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Value {
    Char(u32),
    /// A mantissa and a power of ten.
    Number(IBig, i64),
}

#[derive(Default)]
pub(super) struct Sketcher {
    /// Whether a view that can fail has been sketched as if it matched anything.
    pub saw_view: bool,
    /// The fields that any record pattern of the match tests, in order. Clauses may mention
    /// different fields of one record, so every record is sketched with them all.
    tested: Rc<[Field]>,
}

impl Sketcher {
    pub fn for_patterns<'a>(patterns: impl IntoIterator<Item = &'a Pattern>) -> Sketcher {
        let mut tested = BTreeSet::new();
        patterns.into_iter().for_each(|pattern| _ = note_tested(pattern, &mut tested));
        Sketcher { saw_view: false, tested: tested.into_iter().collect() }
    }

    pub fn sketch(&mut self, pattern: &typed::Pattern) -> Sketch {
        match pattern {
            Pattern::Wildcard | Pattern::Lazy(..) => Sketch::Anything,
            Pattern::Bind(_, inner) | Pattern::Bang(inner) => self.sketch(inner),
            Pattern::Constructor(pattern) => {
                let constructor = &pattern.constructor;
                let mut fields = vec![Sketch::Anything; constructor.fields.len()];
                for (index, field) in &pattern.fields {
                    fields[*index as usize] = self.sketch(field);
                }
                let (siblings, impossible) =
                    (constructor.siblings.clone(), pattern.impossible.clone());
                Sketch::Constructor { siblings, tag: constructor.tag, fields, impossible }
            }
            Pattern::List(items) => list(items.iter().map(|item| self.sketch(item))),
            Pattern::String(text) => {
                list(text.iter().map(|&char| Sketch::Literal(Value::Char(char))))
            }
            Pattern::Char(char) => Sketch::Literal(Value::Char(*char)),
            Pattern::Number(number, _) => Sketch::Literal(Value::Number(
                number.mantissa.clone(),
                number.exponent.unwrap_or(0),
            )),
            Pattern::View(_, inner) => match self.sketch(inner) {
                Sketch::Constructor { siblings, tag, fields, .. } if matches!(&**inner, Pattern::Constructor(it) if it.constructor.is_synonym) => {
                    Sketch::Synonym(siblings[tag as usize].0, fields)
                }
                viewed => {
                    self.saw_view |= !viewed.is_irrefutable();
                    Sketch::Anything
                }
            },
            Pattern::Anonymous(parts) => {
                let mut fields = vec![Sketch::Anything; self.tested.len()];
                for part in parts {
                    let place = part.field.and_then(|field| self.tested.binary_search(&field).ok());
                    match (place, &part.view) {
                        (Some(place), Pattern::View(_, inner)) => {
                            fields[place] = self.sketch(inner)
                        }
                        _ => _ = self.sketch(&part.view),
                    }
                }
                Sketch::Record(self.tested.clone(), fields)
            }
        }
    }
}

/// Collects the record fields whose patterns may test something, and says whether this one may.
fn note_tested(pattern: &Pattern, tested: &mut BTreeSet<Field>) -> bool {
    match pattern {
        Pattern::Wildcard | Pattern::Lazy(..) => return false,
        Pattern::Bind(_, inner) | Pattern::Bang(inner) | Pattern::View(_, inner) => {
            return note_tested(inner, tested);
        }
        Pattern::Constructor(it) => {
            it.fields.iter().for_each(|field| _ = note_tested(&field.1, tested))
        }
        Pattern::List(items) => items.iter().for_each(|item| _ = note_tested(item, tested)),
        Pattern::Anonymous(parts) => {
            for part in parts {
                if note_tested(&part.view, tested) {
                    tested.extend(part.field);
                }
            }
        }
        Pattern::Char(_) | Pattern::String(_) | Pattern::Number(..) => {}
    }
    true
}

fn list(items: impl DoubleEndedIterator<Item = Sketch>) -> Sketch {
    let nil = Sketch::constructor(&LIST, 0, Vec::new());
    items.rfold(nil, |tail, head| Sketch::constructor(&LIST, 1, vec![head, tail]))
}

impl Sketch {
    pub fn constructor(siblings: &Siblings, tag: u32, fields: Vec<Sketch>) -> Sketch {
        Sketch::Constructor { siblings: siblings.clone(), tag, fields, impossible: Vec::new() }
    }

    pub fn is_anything(&self) -> bool {
        matches!(self, Sketch::Anything)
    }

    pub fn is_irrefutable(&self) -> bool {
        match self {
            Sketch::Anything => true,
            Sketch::Constructor { siblings, fields, impossible, .. } => {
                siblings.len() <= impossible.len() + 1 && fields.iter().all(Sketch::is_irrefutable)
            }
            Sketch::Record(_, fields) => fields.iter().all(Sketch::is_irrefutable),
            Sketch::Synonym(..) | Sketch::Literal(_) => false,
        }
    }

    /// As Haskell, in brackets if it is an argument that needs them.
    pub fn spell(&self, is_argument: bool) -> String {
        let (name, fields) = match self {
            Sketch::Anything => return "_".to_string(),
            Sketch::Literal(value) => return value.spell(is_argument),
            Sketch::Record(labels, fields) => return spell_record(labels, fields),
            Sketch::Synonym(name, fields) => (*name, fields),
            Sketch::Constructor { siblings, tag, fields, .. } => {
                (siblings[*tag as usize].0, fields)
            }
        };
        let all = |fields: &[Sketch], are_arguments| -> Vec<_> {
            fields.iter().map(|field| field.spell(are_arguments)).collect()
        };
        let is_operator = name.as_str().starts_with(':');
        let text = match fields.as_slice() {
            [] => return name.to_string(),
            _ if known::tuple_size(name).is_some() => {
                return format!("({})", all(fields, false).join(", "));
            }
            _ if name == known::CONS => match self.cells() {
                (items, Sketch::Constructor { .. }) => {
                    return format!("[{}]", all(&items, false).join(", "));
                }
                (items, _) => format!("{} : _", all(&items, true).join(" : ")),
            },
            [left, right] if is_operator => {
                format!("{} {name} {}", left.spell(true), right.spell(true))
            }
            _ if fields.len() > 4 && fields.iter().all(Sketch::is_anything) => {
                format!("{name} {{}}")
            }
            _ if is_operator => format!("({name}) {}", all(fields, true).join(" ")),
            _ => format!("{name} {}", all(fields, true).join(" ")),
        };
        if is_argument { format!("({text})") } else { text }
    }

    /// The items at the front of a list, and what it ends with.
    fn cells(&self) -> (Vec<Sketch>, &Sketch) {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Sketch::Constructor { fields, .. } = rest
            && let [head, tail] = fields.as_slice()
        {
            items.push(head.clone());
            rest = tail;
        }
        (items, rest)
    }
}

/// Leaves out the fields that say nothing, unless they hide one that does.
fn spell_record(labels: &[Field], fields: &[Sketch]) -> String {
    let (mut parts, mut next) = (Vec::new(), None);
    for (&(label, skip), field) in labels.iter().zip(fields).filter(|one| !one.1.is_anything()) {
        let shown = next.filter(|&(last, _)| last == label).map_or(0, |(_, count)| count);
        parts.extend((shown..skip).map(|_| format!("{label} = _")));
        parts.push(format!("{label} = {}", field.spell(false)));
        next = Some((label, skip + 1));
    }
    if parts.is_empty() { "_".to_string() } else { format!("#{{ {} | _ }}", parts.join(", ")) }
}

impl Value {
    /// The values of the same sort as this, in the order in which they make good examples.
    pub fn candidates(&self) -> impl Iterator<Item = Value> {
        (0..).map(move |index: u32| match self {
            Value::Char(_) => Value::Char(u32::from('a') + index),
            Value::Number(..) => Value::Number(index.into(), 0),
        })
    }

    fn spell(&self, is_argument: bool) -> String {
        match self {
            Value::Char(point) => match char::from_u32(*point) {
                Some(char) if char.is_ascii_graphic() || " \n\t".contains(char) => {
                    format!("{char:?}")
                }
                _ => format!("'\\{point}'"),
            },
            Value::Number(mantissa, exponent) => {
                let text = if *exponent == 0 {
                    mantissa.to_string()
                } else {
                    format!("{mantissa}e{exponent}")
                };
                if is_argument && text.starts_with('-') { format!("({text})") } else { text }
            }
        }
    }
}
