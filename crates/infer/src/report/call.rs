//! An application, taken apart into its function and its arguments.

use dictum_known as known;
use dictum_named::{Argument, Expr, ExprKind, Variable};
use dictum_source::Name;

/// An application as the checker sees it: `f a $ b` is `f` with two arguments.
pub(super) struct Call<'a> {
    pub head: &'a Expr,
    pub arguments: Vec<&'a Expr>,
}

impl<'a> Call<'a> {
    pub fn of(whole: &'a Expr) -> Call<'a> {
        let (mut head, mut reversed) = (whole, Vec::new());
        loop {
            head = match (&head.kind, &reversed[..]) {
                (ExprKind::Apply(function, arguments), _) => {
                    reversed.extend(arguments.iter().rev().filter_map(|argument| match argument {
                        Argument::Value(value) => Some(value),
                        Argument::Type(_) => None,
                    }));
                    function
                }
                (&ExprKind::Variable(Variable::Global(name)), &[.., _, function])
                    if name == known::DOLLAR =>
                {
                    reversed.pop();
                    function
                }
                _ => break,
            };
        }
        reversed.reverse();
        Call { head, arguments: reversed }
    }

    pub fn variable(&self) -> Option<Variable> {
        if let ExprKind::Variable(variable) = self.head.kind { Some(variable) } else { None }
    }

    /// The function, if it is a variable or a constructor of the standard library.
    pub fn library_name(&self) -> Option<Name> {
        match self.head.kind {
            ExprKind::Variable(Variable::Global(name)) | ExprKind::Constructor(name) => {
                name.module().is_library().then_some(name)
            }
            _ => None,
        }
    }

    pub fn is_of(&self, texts: &[&str]) -> bool {
        self.library_name().is_some_and(|name| texts.contains(&name.as_str()))
    }

    pub fn is_infix(&self) -> bool {
        self.arguments.first().is_some_and(|first| first.span.start < self.head.span.start)
    }

    pub fn operands(&self) -> Option<(&'a Expr, &'a Expr)> {
        match self.arguments[..] {
            [left, right] if self.is_infix() => Some((left, right)),
            _ => None,
        }
    }
}
