//! Types as Haskell source.

use std::fmt::Write;
use std::ops::Range;

use dictum_known as known;
use dictum_named::Visibility;
use dictum_source::{Name, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::shape::constraint_tuple_size;
use crate::{Binding, Flags, Meta, Node, Type, Var};

/// Prints the types of one message, so that a variable keeps its name and no two share one.
#[derive(Default)]
pub struct Printer {
    names: FxHashMap<Type, String>,
    taken: FxHashSet<String>,
    /// Constructors that must be qualified, since another in the message has the same text.
    qualified: FxHashSet<Name>,
    /// Prints `[Char]` as `String`.
    pub says_string: bool,
    qualifiers: FxHashMap<Name, Symbol>,
    is_unlimited: bool,
    text: String,
    /// Where the marked parts are in the text.
    marks: Vec<Range<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Position {
    Top,
    /// To the left of an arrow.
    Parameter,
    Operand,
    Argument,
}

/// A type in a message is cut short after about this many bytes.
const LIMIT: usize = 400;

impl Printer {
    /// One that never cuts a type short.
    pub fn unlimited() -> Printer {
        Printer { is_unlimited: true, ..Printer::default() }
    }

    /// Arranges to tell apart the constructors of these two types, if they look alike.
    pub fn distinguish(&mut self, left: Type, right: Type) {
        if let (Some(one), Some(other)) = (left.head_name(), right.head_name())
            && one != other
            && one.text() == other.text()
        {
            self.qualified.extend([one, other]);
        }
    }

    /// Chooses names before anything is printed. The user's variables get theirs first, and an
    /// unknown that occurs only once, as an argument, is `_`.
    pub fn prepare(&mut self, types: &[Type], is_unknown: impl Fn(Type) -> bool) {
        let mut uses: FxHashMap<Type, u32> = types.iter().map(|ty| (ty.plain(), 1)).collect();
        for ty in types {
            ty.walk(Flags::FLEXIBLE, |part| {
                match part.node() {
                    Node::Var(var) if var.binding() != Binding::Quantifier => _ = self.print(part),
                    Node::Var(_) | Node::Meta(_) => *uses.entry(part).or_default() += 1,
                    Node::Apply(head, _) => *uses.entry(head).or_default() += 1,
                    Node::Forall(var, ..) => *uses.entry(var.ty()).or_default() += 2,
                    _ => {}
                }
                true
            });
        }
        let blanks = uses.into_iter().filter(|&(ty, uses)| uses == 1 && is_unknown(ty));
        self.names.extend(blanks.map(|(ty, _)| (ty, "_".to_owned())));
    }

    /// Names an unknown as a variable would be named, with no number unless it needs one.
    pub fn name_plainly(&mut self, meta: Meta) {
        let name = self.unused_name(meta.text().map_or("a", |text| text.as_str()), true);
        self.names.insert(meta.ty(), name);
    }

    /// The same type, to be put inside another whose text [`Printer::marked`] finds it in. No
    /// real synonym stands for itself.
    pub fn mark(ty: Type) -> Type {
        Type::new(Node::Synonym(ty, ty))
    }

    /// Prints a type, and gives the bytes of each marked part.
    pub fn marked(&mut self, ty: Type) -> (String, Vec<Range<usize>>) {
        (self.print(ty), std::mem::take(&mut self.marks))
    }

    /// Writes these constructors with these qualifiers.
    pub fn qualify(&mut self, qualifiers: &[(Name, Symbol)]) {
        self.qualifiers.extend(qualifiers.iter().copied());
    }

    pub fn print(&mut self, ty: Type) -> String {
        self.write(ty.zonk(), Position::Top);
        std::mem::take(&mut self.text)
    }

    /// Prints a type as an argument, in parentheses if it needs them.
    pub fn argument(&mut self, ty: Type) -> String {
        self.write(ty.zonk(), Position::Argument);
        std::mem::take(&mut self.text)
    }

    /// Prints a type as a signature would, leaving out its leading quantifiers if they say nothing.
    pub fn signature(&mut self, ty: Type) -> String {
        let mut body = ty.zonk();
        while let Node::Forall(_, Visibility::Inferred | Visibility::Specified, rest) = body.node()
        {
            body = rest;
        }
        self.print(body)
    }

    fn write(&mut self, ty: Type, position: Position) {
        if !self.is_unlimited && self.text.len() > LIMIT {
            return if !self.text.ends_with('…') {
                self.text.push('…')
            };
        }
        match ty.node() {
            Node::Synonym(inner, meaning) if inner == meaning => {
                let start = self.text.len();
                self.write(inner, position);
                self.marks.push(start..self.text.len());
            }
            Node::Synonym(inner, _) | Node::Family(inner) => self.write(inner, position),
            Node::Forall(..) | Node::Qualified(..) => {
                self.enclosed(position > Position::Top, |printer| printer.scheme(ty));
            }
            Node::Var(_) | Node::Meta(_) => self.variable(ty),
            Node::Natural(value) => self.show(value),
            Node::Symbol(text) => self.show(format_args!("{:?}", text.as_str())),
            Node::Char(char) => self.show(format_args!("{char:?}")),
            Node::Row(..) => self.row(ty),
            Node::Error => self.text.push('_'),
            Node::Apply(..) | Node::Constructor(..) | Node::Promoted(..) => {
                self.application(ty, position);
            }
        }
    }

    fn application(&mut self, ty: Type, position: Position) {
        let (head, arguments) = written_spine(ty);
        let (name, is_promoted) = match head.node() {
            Node::Constructor(name, _) => (Some(name), false),
            Node::Promoted(name, _) => (Some(name), true),
            _ => (None, false),
        };
        let tick = if is_promoted { "'" } else { "" };
        let size = name.and_then(|name| known::tuple_size(name).or(constraint_tuple_size(name)));
        match (name, &arguments[..]) {
            _ if size == Some(arguments.len()) => self.bracketed(tick, "(", &arguments, ")"),
            _ if let Some(items) = promoted_list(ty) => self.bracketed("'", "[", &items, "]"),
            _ if self.says_string && ty == Type::list(Type::known(&known::CHAR)) => {
                self.text.push_str("String");
            }
            (Some(name), &[element]) if name == known::LIST => {
                self.bracketed("", "[", &[element], "]")
            }
            (Some(name), &[row]) if name == known::RECORD => self.row(row),
            (Some(name), &[label, value])
                if name == known::IMPLICIT_PARAMETER
                    && let Node::Symbol(text) = label.node() =>
            {
                self.enclosed(position > Position::Top, |printer| {
                    printer.show(format_args!("?{text} :: "));
                    printer.write(value, Position::Top);
                });
            }
            (Some(name), &[parameter, result]) if name == known::ARROW => {
                self.enclosed(position > Position::Top, |printer| {
                    printer.write(parameter, Position::Parameter);
                    printer.text.push_str(" -> ");
                    printer.write(result, Position::Top);
                });
            }
            (Some(name), &[left, right]) if is_operator(name) => {
                self.enclosed(position >= Position::Operand, |printer| {
                    printer.write(left, Position::Operand);
                    printer.show(format_args!(" {tick}"));
                    printer.spell(name);
                    printer.text.push(' ');
                    let chains = name == known::CONS;
                    printer
                        .write(right, if chains { Position::Parameter } else { Position::Operand });
                });
            }
            _ => {
                self.enclosed(position == Position::Argument && !arguments.is_empty(), |printer| {
                    match name {
                        Some(name) => printer.name(tick, name),
                        None => printer.write(head, Position::Operand),
                    }
                    for &argument in &arguments {
                        printer.text.push(' ');
                        printer.write(argument, Position::Argument);
                    }
                })
            }
        }
    }

    fn name(&mut self, tick: &str, name: Name) {
        self.text.push_str(tick);
        self.enclosed(is_operator(name), |printer| {
            printer.spell(name);
        });
    }

    fn spell(&mut self, name: Name) {
        if let Some(&qualifier) = self.qualifiers.get(&name) {
            self.show(format_args!("{qualifier}."));
        } else if self.qualified.contains(&name) {
            self.show(format_args!("{}.", name.module()));
        }
        self.show(name);
    }

    fn scheme(&mut self, mut ty: Type) {
        let mut binders = Vec::new();
        while let Node::Forall(var, visibility, body) = ty.node() {
            binders.push((var, visibility));
            ty = body;
        }
        for run in
            binders.chunk_by(|a, b| (a.1 == Visibility::Required) == (b.1 == Visibility::Required))
        {
            self.text.push_str("forall");
            run.iter().for_each(|&(var, _)| self.binder(var));
            self.text.push_str(if run[0].1 == Visibility::Required { " -> " } else { ". " });
        }
        let mut context = Vec::new();
        while let Node::Qualified(constraint, body) = ty.node() {
            context.push(constraint);
            ty = body;
        }
        match context[..] {
            [] => {}
            [one] => self.write(one, Position::Operand),
            _ => self.bracketed("", "(", &context, ")"),
        }
        if !context.is_empty() {
            self.text.push_str(" => ");
        }
        self.write(ty, Position::Top);
    }

    fn binder(&mut self, var: Var) {
        self.text.push(' ');
        let kind = var.kind();
        let is_worth_showing = !kind.has(Flags::META) && kind.as_var().is_some();
        self.enclosed(is_worth_showing, |printer| {
            printer.variable(var.ty());
            if is_worth_showing {
                printer.text.push_str(" :: ");
                printer.write(kind, Position::Top);
            }
        });
    }

    /// A rigid variable keeps its own name if it can. An unknown type gets a number: `a0`.
    fn variable(&mut self, ty: Type) {
        if !self.names.contains_key(&ty) {
            let (stem, bare) = match ty.node() {
                Node::Var(var) => (var.text().as_str(), true),
                Node::Meta(meta) => (meta.text().map_or("t", |text| text.as_str()), false),
                _ => ("t", false),
            };
            let name = self.unused_name(stem, bare);
            self.names.insert(ty, name);
        }
        self.text.push_str(&self.names[&ty]);
    }

    fn unused_name(&mut self, stem: &str, may_be_bare: bool) -> String {
        let numbered = (usize::from(may_be_bare)..).map(|number| format!("{stem}{number}"));
        let mut candidates = may_be_bare.then(|| stem.to_owned()).into_iter().chain(numbered);
        candidates.find(|name| self.taken.insert(name.clone())).unwrap_or_default()
    }

    fn row(&mut self, row: Type) {
        let (fields, tail) = row.row_fields();
        self.text.push_str("#{");
        for (index, &(label, ty)) in fields.iter().enumerate() {
            if !self.text.ends_with('…') {
                self.show(format_args!("{} {label} :: ", if index > 0 { "," } else { "" }));
                self.write(ty, Position::Top);
            }
        }
        if let Some(tail) = tail {
            self.text.push_str(" | ");
            self.write(tail, Position::Top);
        }
        self.text.push_str(if fields.is_empty() && tail.is_none() { "}" } else { " }" });
    }

    fn bracketed(&mut self, tick: &str, open: &str, items: &[Type], close: &str) {
        self.show(format_args!("{tick}{open}"));
        for (index, &item) in items.iter().enumerate() {
            if index > 0 && !self.text.ends_with('…') {
                self.text.push_str(", ");
            }
            // `'['A]` would start with a character literal.
            let is_ticked =
                matches!(written_spine(item).0.node(), Node::Promoted(..) | Node::Char(_));
            if index == 0 && !tick.is_empty() && is_ticked {
                self.text.push(' ');
            }
            self.write(item, Position::Top);
        }
        self.text.push_str(close);
    }

    fn enclosed(&mut self, is_needed: bool, write: impl FnOnce(&mut Printer)) {
        self.text.extend(is_needed.then_some('('));
        write(self);
        self.text.extend(is_needed.then_some(')'));
    }

    fn show(&mut self, item: impl std::fmt::Display) {
        write!(self.text, "{item}").expect("a string has room");
    }
}

/// Like [`Type::spine`], but does not look through synonyms.
fn written_spine(mut ty: Type) -> (Type, Vec<Type>) {
    let mut arguments = Vec::new();
    while let Node::Apply(function, argument) = ty.node() {
        arguments.push(argument);
        ty = function;
    }
    arguments.reverse();
    (ty, arguments)
}

fn promoted_list(mut ty: Type) -> Option<Vec<Type>> {
    let mut items = Vec::new();
    loop {
        let (head, arguments) = written_spine(ty);
        match (head.node(), &arguments[..]) {
            (Node::Promoted(name, _), []) if name == known::LIST => return Some(items),
            (Node::Promoted(name, _), &[item, rest]) if name == known::CONS => {
                items.push(item);
                ty = rest;
            }
            _ => return None,
        }
    }
}

fn is_operator(name: Name) -> bool {
    !name.as_str().starts_with(|first: char| first.is_alphabetic() || "_([".contains(first))
}
