//! The one traversal of Core, so that a pass spells out only the cases it cares about.

use crate::{Binder, Expr, Pattern, Placeholder};

macro_rules! children {
    ($expr:expr, $visit:ident, $iter:ident $(, $mut:tt)?) => {
        match $expr {
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) => {}
            Expr::Placeholder(Placeholder::Class { .. } | Placeholder::Method { .. }) => {}
            Expr::Apply(function, arguments)
            | Expr::Instantiate { overloaded: function, dictionaries: arguments, .. } => {
                $visit(function);
                arguments.$iter().for_each($visit);
            }
            Expr::Lambda(lambda) => $visit(&$($mut)? lambda.body),
            Expr::Let(_, value, body) => {
                $visit(value);
                $visit(body);
            }
            Expr::LetRec(bindings, body) => {
                bindings.$iter().for_each(|(_, value)| $visit(value));
                $visit(body);
            }
            Expr::Join(join, body) => {
                $visit(&$($mut)? join.body);
                $visit(body);
            }
            Expr::JoinRec(joins, body) => {
                joins.$iter().for_each(|join| $visit(&$($mut)? join.body));
                $visit(body);
            }
            Expr::Case(case) => {
                $visit(&$($mut)? case.scrutinee);
                case.alternatives.$iter().for_each(|one| $visit(&$($mut)? one.body));
                case.default.$iter().for_each($visit);
            }
            Expr::Jump(_, operands)
            | Expr::Results(operands)
            | Expr::Construct(_, operands)
            | Expr::Primitive(_, operands)
            | Expr::Foreign(_, operands)
            | Expr::Instance(_, operands)
            | Expr::Dictionary(_, operands) => operands.$iter().for_each($visit),
            Expr::Project(_, _, inner)
            | Expr::Select(_, inner)
            | Expr::Placeholder(Placeholder::Recursive(inner)) => $visit(inner),
            Expr::Update(_, record, fields) => {
                $visit(record);
                fields.$iter().for_each(|(_, value)| $visit(value));
            }
        }
    };
}

macro_rules! binders {
    ($expr:expr, $visit:ident, $iter:ident $(, $mut:tt)?) => {
        match $expr {
            Expr::Lambda(lambda) => lambda.parameters.$iter().for_each($visit),
            Expr::Let(binder, ..) => $visit(binder),
            Expr::LetRec(bindings, _) => bindings.$iter().for_each(|(binder, _)| $visit(binder)),
            Expr::Join(join, _) => {
                $visit(&$($mut)? join.label);
                join.parameters.$iter().for_each($visit);
            }
            Expr::JoinRec(joins, _) => {
                for join in joins {
                    $visit(&$($mut)? join.label);
                    join.parameters.$iter().for_each(&mut $visit);
                }
            }
            Expr::Case(case) => {
                case.binders.$iter().for_each(&mut $visit);
                for alternative in case.alternatives.$iter() {
                    if let Pattern::Constructor(_, fields) = &$($mut)? alternative.pattern {
                        fields.$iter().for_each(&mut $visit);
                    }
                }
            }
            _ => {}
        }
    };
}

impl Expr {
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        children!(self, visit, iter);
    }

    pub fn for_each_child_mut(&mut self, mut visit: impl FnMut(&mut Expr)) {
        children!(self, visit, iter_mut, mut);
    }

    /// Visits what this node itself binds, labels included.
    pub fn for_each_binder<'a>(&'a self, mut visit: impl FnMut(&'a Binder)) {
        binders!(self, visit, iter);
    }

    pub fn for_each_binder_mut(&mut self, mut visit: impl FnMut(&mut Binder)) {
        binders!(self, visit, iter_mut, mut);
    }

    /// The number of nodes, binders included.
    pub fn size(&self) -> usize {
        let mut size = 1;
        self.for_each_binder(|_| size += 1);
        self.for_each_child(|child| size += child.size());
        size
    }
}
