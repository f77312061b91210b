//! Core as text that reads like Haskell: the form of every `dump` from `placeholders` on.
//!
//! | Text | Meaning |
//! | --- | --- |
//! | `\{d} -> e`, `f {d}` | Takes a dictionary; is given one |
//! | `d.show`, `d.Eq` | A method or a superclass out of a dictionary |
//! | `dictionary Eq [a, b]` | A new dictionary and its slots |
//! | `<Show a>`, `<show of Show a>`, `<recursive f>` | The three placeholders |
//! | `let !v = e in b` | Evaluates `e` first: a `case` with one way on |
//! | `1#`, `n#`, `Add#` | A machine number, a variable that holds one, a primitive |
//! | `(# a, b #)` | Results that are returned as they are |
//! | `join j x = e in b`, `jump j x` | A label, and a jump to it |

mod document;
mod names;

use std::fmt;

use dictum_known as known;
use dictum_source::{ModuleId, Symbol};

use self::document::{Document, broken, group, indent, line, sequence, text};
use self::names::Names;
pub(crate) use self::names::prefix;
use crate::{
    Binder, Case, Constructor, Definition, Expr, Inline, Join, Lambda, Literal, Module, Pattern,
    Placeholder, Rep,
};

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, definition) in self.definitions.iter().enumerate() {
            let gap = if index == 0 { "" } else { "\n" };
            writeln!(f, "{gap}{definition}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = prefix(self.name.as_str());
        match self.inline {
            Inline::Unspecified => {}
            Inline::Always => writeln!(f, "{{-# INLINE {name} #-}}")?,
            Inline::Never => writeln!(f, "{{-# NOINLINE {name} #-}}")?,
        }
        let mut printer = Printer::new(&self.body, Some(self.name.module()));
        printer.headed(format!("{name} ="), &self.body).fmt(f)
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::new(self, None).expression(self).fmt(f)
    }
}

struct Printer {
    names: Names,
}

impl Printer {
    fn new(root: &Expr, home: Option<ModuleId>) -> Printer {
        Printer { names: Names::new(root, home) }
    }

    /// An expression after `=` or `->`. Its lambdas stay on the line, and its body is indented.
    fn headed(&mut self, mut head: String, mut body: &Expr) -> Document {
        while let Expr::Lambda(lambda) = body {
            head = format!("{head} {}", self.lambda_head(lambda));
            body = &lambda.body;
        }
        group([text(head), indent([line(), self.expression(body)])])
    }

    fn lambda_head(&mut self, lambda: &Lambda) -> String {
        let parameters = lambda.parameters.iter().map(|parameter| {
            let name = self.names.bind(parameter);
            if parameter.is_dictionary { format!("{{{name}}}") } else { name }
        });
        format!("\\{} ->", parameters.collect::<Vec<_>>().join(" "))
    }

    fn expression(&mut self, expr: &Expr) -> Document {
        if let Some(word) = self.word(expr) {
            return text(word);
        }
        match expr {
            Expr::Lambda(lambda) => {
                let head = self.lambda_head(lambda);
                self.headed(head, &lambda.body)
            }
            Expr::Case(case) if !is_step(expr) => self.case(case),
            Expr::Apply(function, arguments) => {
                let function = match **function {
                    Expr::Instantiate { .. } => self.expression(function),
                    _ => self.operand(function),
                };
                self.call(function, arguments)
            }
            Expr::Jump(label, operands) => {
                self.call(text(format!("jump {}", self.names.var(*label))), operands)
            }
            Expr::Results(operands) => self.bracketed("(# ", operands, " #)"),
            Expr::Construct(constructor, fields) if is_tuple(*constructor) => {
                self.bracketed("(", fields, ")")
            }
            Expr::Construct(constructor, fields) => self.call(text(spell(*constructor)), fields),
            Expr::Project(constructor, index, record) => {
                let head = format!("field {} {index}", spell(*constructor));
                self.call(text(head), std::slice::from_ref(record))
            }
            Expr::Update(constructor, record, fields) => self.update(*constructor, record, fields),
            Expr::Primitive(primitive, operands) => {
                self.call(text(format!("{primitive:?}#")), operands)
            }
            Expr::Foreign(call, operands) => {
                let symbol = call.symbol.map_or("dynamic", Symbol::as_str);
                self.call(text(format!("ccall {symbol}")), operands)
            }
            Expr::Instance(name, context) => {
                self.instantiation(text(self.names.global(*name)), context)
            }
            Expr::Instantiate { overloaded, dictionaries, .. } => {
                let overloaded = self.operand(overloaded);
                self.instantiation(overloaded, dictionaries)
            }
            Expr::Dictionary(class, slots) => {
                let head = text(format!("dictionary {}", prefix(class.name.as_str())));
                group([head, indent([line(), self.bracketed("[", slots, "]")])])
            }
            Expr::Select(slot, dictionary) => {
                let slot = text(format!(".{}", prefix(slot.name.as_str())));
                sequence([self.operand(dictionary), slot])
            }
            _ => self.steps(expr),
        }
    }

    /// The text of an expression that is written as one word, if this is one.
    fn word(&self, expr: &Expr) -> Option<String> {
        let spell_goal = |goal: &u32, constraint: &Option<Symbol>| {
            constraint.map_or_else(|| format!("goal {goal}"), |text| text.to_string())
        };
        Some(match expr {
            Expr::Var(var) => self.names.var(*var),
            Expr::Global(name) => self.names.global(*name),
            Expr::Instance(name, context) if context.is_empty() => self.names.global(*name),
            Expr::Literal(literal) => spell_literal(literal),
            Expr::Construct(constructor, fields) if fields.is_empty() => spell(*constructor),
            Expr::Placeholder(Placeholder::Class { goal, constraint }) => {
                format!("<{}>", spell_goal(goal, constraint))
            }
            Expr::Placeholder(Placeholder::Method { method, goal, constraint }) => {
                format!("<{} of {}>", prefix(method.as_str()), spell_goal(goal, constraint))
            }
            Expr::Placeholder(Placeholder::Recursive(member)) => {
                format!("<recursive {}>", self.word(member)?)
            }
            _ => return None,
        })
    }

    fn operand(&mut self, expr: &Expr) -> Document {
        if let Some(word) = self.word(expr) {
            return text(word);
        }
        match expr {
            Expr::Select(..) | Expr::Results(_) => self.expression(expr),
            Expr::Construct(constructor, _) if is_tuple(*constructor) => self.expression(expr),
            _ => sequence([text("("), self.expression(expr).aligned(), text(")")]),
        }
    }

    fn call(&mut self, function: Document, operands: &[Expr]) -> Document {
        let operands = operands.iter().flat_map(|operand| [line(), self.operand(operand)]);
        group([function, indent(operands)])
    }

    fn instantiation(&mut self, overloaded: Document, dictionaries: &[Expr]) -> Document {
        let braced = dictionaries.iter().flat_map(|dictionary| {
            [line(), self.bracketed("{", std::slice::from_ref(dictionary), "}")]
        });
        group([overloaded, indent(braced)])
    }

    fn bracketed(&mut self, open: &str, items: &[Expr], close: &str) -> Document {
        let items = items.iter().map(|item| self.expression(item)).collect();
        enclose(open, items, close)
    }

    fn update(&mut self, shape: Constructor, record: &Expr, fields: &[(u32, Expr)]) -> Document {
        let head =
            self.call(text(format!("update {}", spell(shape))), std::slice::from_ref(record));
        let fields = fields.iter().map(|(index, value)| self.headed(format!("{index} ="), value));
        group([head, indent([line(), enclose("{", fields.collect(), "}")])])
    }

    /// A run of bindings, one under another, and then their body.
    fn steps(&mut self, mut expr: &Expr) -> Document {
        let mut parts = Vec::new();
        let mut is_in_let = false;
        while let Some((keyword, bindings, body)) = self.step(expr) {
            let continues = is_in_let && keyword == "let ";
            let opening = if continues { "    " } else { keyword };
            let lines = bindings.into_iter().flat_map(|binding| [broken(), binding]).skip(1);
            parts.extend([text(opening), sequence(lines).aligned(), broken()]);
            is_in_let = keyword == "let ";
            expr = body;
        }
        parts.extend([text("in "), self.expression(expr).aligned()]);
        sequence(parts)
    }

    fn step<'e>(&mut self, expr: &'e Expr) -> Option<(&'static str, Vec<Document>, &'e Expr)> {
        Some(match expr {
            Expr::Let(binder, value, body) => ("let ", vec![self.binding(binder, value)], body),
            Expr::LetRec(bindings, body) => {
                bindings.iter().for_each(|(binder, _)| self.names.declare(binder));
                let bindings = bindings.iter().map(|(binder, value)| self.binding(binder, value));
                ("letrec ", bindings.collect(), body)
            }
            Expr::Join(join, body) => ("join ", vec![self.join(join)], body),
            Expr::JoinRec(joins, body) => {
                joins.iter().for_each(|join| self.names.declare(&join.label));
                ("joinrec ", joins.iter().map(|join| self.join(join)).collect(), body)
            }
            Expr::Case(case) if is_step(expr) => {
                let head = format!("!{} =", self.results(&case.binders));
                ("let ", vec![self.headed(head, &case.scrutinee)], case.default.as_ref()?)
            }
            _ => return None,
        })
    }

    fn binding(&mut self, binder: &Binder, value: &Expr) -> Document {
        let head = format!("{} =", self.names.bind(binder));
        self.headed(head, value)
    }

    fn join(&mut self, join: &Join) -> Document {
        let head = self.binders(std::iter::once(&join.label).chain(&join.parameters)).join(" ");
        self.headed(format!("{head} ="), &join.body)
    }

    fn binders<'b>(&mut self, binders: impl IntoIterator<Item = &'b Binder>) -> Vec<String> {
        binders.into_iter().map(|binder| self.names.bind(binder)).collect()
    }

    fn results(&mut self, binders: &[Binder]) -> String {
        match binders {
            [] => "_".to_string(),
            [only] if only.rep != Rep::Pointer => self.names.bind(only),
            _ => format!("(# {} #)", self.binders(binders).join(", ")),
        }
    }

    fn case(&mut self, case: &Case) -> Document {
        let scrutinee = self.expression(&case.scrutinee).aligned();
        let is_named = case.binders.iter().any(|binder| self.names.is_used(binder.var));
        let name =
            if is_named { format!(" {}", self.results(&case.binders)) } else { String::new() };
        let mut branches = Vec::new();
        for alternative in &case.alternatives {
            let head = format!("{} ->", self.pattern(&alternative.pattern));
            branches.extend([broken(), self.headed(head, &alternative.body)]);
        }
        if let Some(default) = &case.default {
            branches.extend([broken(), self.headed("_ ->".to_string(), default)]);
        }
        let ending = if branches.is_empty() { " {}" } else { "" };
        sequence([text("case "), scrutinee, text(format!(" of{name}{ending}")), indent(branches)])
    }

    fn pattern(&mut self, pattern: &Pattern) -> String {
        let (constructor, fields) = match pattern {
            Pattern::Word(word) => return format!("{word}#"),
            Pattern::Constructor(constructor, fields) => (*constructor, self.binders(fields)),
        };
        match fields.as_slice() {
            [] if constructor.arity == 0 => spell(constructor),
            [] => format!("{} {{}}", spell(constructor)),
            [head, tail] if constructor.name == known::CONS => format!("{head} : {tail}"),
            _ if is_tuple(constructor) => format!("({})", fields.join(", ")),
            _ => format!("{} {}", spell(constructor), fields.join(" ")),
        }
    }
}

/// Whether it is a `Case` that only evaluates, and so is written like a binding.
fn is_step(expr: &Expr) -> bool {
    matches!(expr, Expr::Case(case) if case.alternatives.is_empty() && case.default.is_some())
}

fn is_tuple(constructor: Constructor) -> bool {
    constructor.arity > 1 && known::tuple_size(constructor.name).is_some()
}

fn enclose(open: &str, items: Vec<Document>, close: &str) -> Document {
    let items = items.into_iter().flat_map(|item| [text(","), line(), item]).skip(2);
    group([text(open), sequence(items).aligned(), text(close)])
}

fn spell(constructor: Constructor) -> String {
    let is_box = constructor.arity == 1 && known::tuple_size(constructor.name).is_some();
    if is_box { "Box".to_string() } else { prefix(constructor.name.as_str()) }
}

fn spell_literal(literal: &Literal) -> String {
    match literal {
        Literal::Word(word) => format!("{word}#"),
        Literal::Double(bits) => format!("{:?}##", f64::from_bits(*bits)),
        Literal::Float(bits) => format!("{:?}#", f32::from_bits(*bits)),
        Literal::Bytes(bytes) => match std::str::from_utf8(bytes) {
            Ok(text) => format!("{text:?}#"),
            Err(_) => format!("\"{}\"#", bytes.escape_ascii()),
        },
        Literal::Shape(labels) => {
            let labels: Vec<_> = labels.iter().map(|label| label.as_str()).collect();
            format!("#{{{}}}", labels.join(", "))
        }
        Literal::Address(symbol) => format!("&{symbol}"),
        Literal::Token => "token#".to_string(),
    }
}
