//! The function or the constructor that turns what was found into what is expected.

use dictum_known as known;
use dictum_named::ExprKind;
use dictum_types::{Substitution, Type, match_type};

use crate::checker::Checker;
use crate::report::Advice;
use crate::report::call::Call;
use crate::report::mismatch::Misfit;
use crate::report::site::Role;
use crate::report::sketch::{agree, is_unknown};
use crate::report::words::{element_of, is_string, library_head, noun, quoted};

impl<'a> Checker<'a> {
    /// One kind of number in the place of another.
    pub(super) fn number_conversion(&mut self, misfit: &Misfit<'a>) -> Option<Advice> {
        let Misfit { frame, found, expected, scope, .. } = *misfit;
        let (from, to) = match (element_of(found), element_of(expected)) {
            (Some(from), Some(to)) => (from, to),
            _ => (found, expected),
        };
        let mut has = |class, ty| self.has_instance(class, ty, scope);
        let function = match () {
            _ if !has(&known::NUM, to) || agree(from, to) => return None,
            _ if has(&known::INTEGRAL, from) => "fromIntegral",
            _ if has(&known::REAL_FRAC, from) && has(&known::INTEGRAL, to) => "round",
            _ if has(&known::REAL, from) && has(&known::FRACTIONAL, to) => "realToFrac",
            _ => return None,
        };
        let map = if from == found { "" } else { "map " };
        let others =
            if function == "round" { ", or use `floor`, `ceiling` or `truncate`" } else { "" };
        let atom = self.atom(frame.expr);
        Some(Advice::hint(format!(
            "numbers are never converted for you: write `{map}{function} {atom}`{others}"
        )))
    }

    pub(super) fn conversion(&mut self, misfit: &Misfit<'a>) -> Option<Advice> {
        let hint = self
            .operator_hint(misfit)
            .or_else(|| self.text_hint(misfit))
            .or_else(|| self.wrapping_hint(misfit))
            .or_else(|| self.unwrapping_hint(misfit))
            .or_else(|| self.last_hint(misfit));
        hint.map(Advice::hint)
    }

    /// `:` and `++` mixed up, and the like.
    fn operator_hint(&mut self, misfit: &Misfit<'a>) -> Option<String> {
        let Misfit { frame, found, expected, .. } = *misfit;
        let Role::Argument(index) = frame.role else { return None };
        let call = Call::of(misfit.site.parent()?);
        let text = self.text_of(frame.expr);
        let holds = |list: Type, item: Type| {
            element_of(list).is_some_and(|element| {
                element.zonk() == item.zonk() || (!is_unknown(element) && agree(element, item))
            })
        };
        Some(match (call.library_name()?.as_str(), index) {
            ("++", 0) if holds(expected, found) => format!(
                "`++` joins two lists: put one element in front with `:`, or write `[{text}]`"
            ),
            ("++", _) if holds(expected, found) => {
                format!("`++` joins two lists: write `[{text}]`")
            }
            (":", 0) if holds(found, expected) => {
                "`:` adds one element: join two lists with `++`".into()
            }
            (":", 1) if holds(expected, found) => {
                format!("the right side of `:` is a list: write `[{text}]`")
            }
            ("fst" | "snd", _) if noun(found) == Some("a tuple") => {
                "`fst` and `snd` work only on pairs: match this with a pattern, such as `(x, _, _)`"
                    .into()
            }
            _ => return None,
        })
    }

    fn text_hint(&mut self, misfit: &Misfit<'a>) -> Option<String> {
        let Misfit { frame, found, expected, scope, .. } = *misfit;
        let atom = self.atom(frame.expr);
        let is_char = |ty: Type| ty.is_headed_by(&known::CHAR);
        let literal =
            if let ExprKind::Literal(literal) = &frame.expr.kind { Some(literal) } else { None };
        let inside = atom.get(1..atom.len().saturating_sub(1)).unwrap_or_default();
        Some(match (packed_module(found), packed_module(expected)) {
            (None, Some(module)) if is_string(found) && literal.is_some() => {
                format!(
                    "add `{{-# LANGUAGE OverloadedStrings #-}}`, or convert it with `pack` from `{module}`"
                )
            }
            (None, Some(module)) if is_string(found) => {
                format!("convert it with `pack` from `{module}`")
            }
            (Some(module), None) if is_string(expected) => {
                format!("convert it with `unpack` from `{module}`")
            }
            (Some(module), None)
                if element_of(expected).is_some() || is_unknown(expected.head()) =>
            {
                format!(
                    "it is not a list: use the function of the same name from `{module}`, imported qualified"
                )
            }
            (Some(from), Some(to)) => {
                match (library_head(found) == library_head(expected), to.contains("Lazy")) {
                    (true, true) => format!(
                        "convert it with `fromStrict` from `{}`",
                        to.trim_end_matches(".Char8")
                    ),
                    (true, false) => format!(
                        "convert it with `toStrict` from `{}`",
                        from.trim_end_matches(".Char8")
                    ),
                    (false, _) => {
                        "convert it with `encodeUtf8` or `decodeUtf8`, from `Data.Text.Encoding`"
                            .into()
                    }
                }
            }
            _ if is_char(found) && is_string(expected) && literal.is_some() => {
                format!("single quotes make a character: the string is `\"{inside}\"`")
            }
            _ if is_string(found)
                && is_char(expected)
                && literal.is_some()
                && inside.trim_start_matches('\\').chars().count() == 1 =>
            {
                format!("double quotes make a string: the character is `'{inside}'`")
            }
            _ if is_string(found) && self.has_instance(&known::NUM, expected, scope) => {
                match inside.parse::<f64>() {
                    Ok(_) if literal.is_some() => {
                        format!("write the number without quotes: `{inside}`")
                    }
                    _ if literal.is_some() => return None,
                    _ => format!(
                        "to parse it, write `read {atom}`, or use `readMaybe` from `Text.Read`"
                    ),
                }
            }
            _ if is_char(found) && expected.is_headed_by(&known::INT) => {
                "convert it with `digitToInt` or `ord`, from `Data.Char`".into()
            }
            _ if is_string(expected) && element_of(found).is_some_and(is_string) => {
                format!("join the strings with `unwords {atom}`, `unlines` or `concat`")
            }
            _ => return None,
        })
    }

    /// A constructor of the expected type takes what was found.
    fn wrapping_hint(&mut self, misfit: &Misfit<'a>) -> Option<String> {
        let Misfit { frame, found, expected, .. } = *misfit;
        if matches!(frame.role, Role::Generator)
            && self.has_instance(&known::INTEGRAL, found, misfit.scope)
        {
            return Some(format!("to count up to it, write `[1 .. {}]`", self.text_of(frame.expr)));
        }
        if element_of(expected).is_some_and(|element| !is_unknown(element) && agree(element, found))
        {
            return Some(format!(
                "for a list of one element, write `[{}]`",
                self.text_of(frame.expr)
            ));
        }
        let fields = self.visible_fields(expected);
        let field = fields.iter().rfind(|field| field.is_alone && agree(field.ty, found))?;
        Some(format!("wrap it: `{} {}`", field.constructor, self.atom(frame.expr)))
    }

    /// What is expected is inside what was found.
    fn unwrapping_hint(&mut self, misfit: &Misfit<'a>) -> Option<String> {
        let Misfit { frame, found, expected, .. } = *misfit;
        let atom = self.atom(frame.expr);
        if element_of(found).is_some_and(|element| !is_unknown(element) && agree(element, expected))
            && !is_string(found)
        {
            return Some(
                "this is a whole list: take an element out of it, or work on each with `map`"
                    .into(),
            );
        }
        let is_built = matches!(Call::of(frame.expr).head.kind, ExprKind::Constructor(_));
        let fields = self.visible_fields(found);
        let field = fields.iter().rfind(|field| agree(field.ty, expected))?;
        Some(match (library_head(found), field.label) {
            (Some("Maybe"), _) if is_built => format!(
                "if there may be no answer, the type should be {}",
                quoted(Type::known(&known::MAYBE).apply(expected))
            ),
            _ if is_built => return None,
            (Some("Maybe"), _) => {
                format!(
                    "it may be `Nothing`: handle both with `case`, or write `fromMaybe fallback {atom}`, with `Data.Maybe`"
                )
            }
            (Some("Either"), _) => "handle `Left` and `Right` with `case`, or with `either`".into(),
            _ if is_unknown(field.ty) => return None,
            (_, Some(label)) => format!("select the field: `{label} {atom}`"),
            (_, None) => {
                format!("take the {} out by matching on `{}`", quoted(expected), field.constructor)
            }
        })
    }

    fn last_hint(&mut self, misfit: &Misfit<'a>) -> Option<String> {
        let Misfit { frame, found, expected, scope, .. } = *misfit;
        let atom = self.atom(frame.expr);
        let is_constant = matches!(frame.expr.kind, ExprKind::Constructor(_));
        Some(match () {
            _ if expected.is_headed_by(&known::ORDERING) && found.is_headed_by(&known::BOOL) => {
                "an `Ordering` comes from `compare x y`, or from `comparing` in `Data.Ord`".into()
            }
            _ if is_string(expected)
                && !is_constant
                && found.metas().is_empty()
                && self.has_instance(&known::SHOW, found, scope) =>
            {
                format!("to turn it into a string, write `show {atom}`")
            }
            _ if expected.is_headed_by(&known::BOOL)
                && self.has_instance(&known::NUM, found, scope) =>
            {
                format!(
                    "a number is not a condition: compare it, as in `{} /= 0`",
                    self.text_of(frame.expr)
                )
            }
            _ if expected.is_headed_by(&known::BOOL) && element_of(found).is_some() => {
                format!("a list is not a condition: test it, as in `not (null {atom})`")
            }
            _ if element_of(expected).is_some()
                && matches!(
                    library_head(found),
                    Some("Map" | "Set" | "IntMap" | "IntSet" | "Seq" | "NonEmpty")
                ) =>
            {
                "convert it with `toList`, or use the function from the container's own module"
                    .into()
            }
            _ if element_of(found).is_some()
                && !is_string(found)
                && matches!(
                    library_head(expected),
                    Some("Map" | "Set" | "IntMap" | "IntSet" | "Seq")
                ) =>
            {
                "convert it with `fromList`, from the container's module".into()
            }
            _ if is_unknown(expected.head())
                && found.as_application().is_none()
                && expected.as_application().is_some() =>
            {
                format!(
                    "a container or an action is needed, such as a list, and {} is a single value",
                    quoted(found)
                )
            }
            _ => return None,
        })
    }

    /// The fields of those constructors of a data type that are in scope.
    fn visible_fields(&mut self, ty: Type) -> Vec<VisibleField> {
        let environment = &mut self.solver.environment;
        let mut constructors =
            ty.head_name().map(|name| environment.constructors_of(name)).unwrap_or_default();
        constructors
            .retain(|one| environment.constructors_in_scope.contains(&one.name) && !one.refines());
        let mut fields = Vec::new();
        for constructor in constructors {
            let mut found = Substitution::default();
            if match_type(&constructor.universals, constructor.result, ty, &mut found) {
                fields.extend(constructor.fields.iter().map(|field| VisibleField {
                    constructor: super::words::prefix_form(constructor.name.as_str()),
                    label: field.label.map(|label| label.text),
                    ty: found.apply(field.ty),
                    is_alone: constructor.fields.len() == 1,
                }));
            }
        }
        fields
    }
}

struct VisibleField {
    constructor: String,
    label: Option<dictum_source::Symbol>,
    ty: Type,
    is_alone: bool,
}

/// For `Text` and `ByteString`, the module that has their `pack`.
pub(super) fn packed_module(ty: Type) -> Option<&'static str> {
    let is_lazy = ty.head_name()?.module().as_str().contains("Lazy");
    Some(match (library_head(ty)?, is_lazy) {
        ("Text", false) => "Data.Text",
        ("Text", true) => "Data.Text.Lazy",
        ("ByteString", false) => "Data.ByteString.Char8",
        ("ByteString", true) => "Data.ByteString.Lazy.Char8",
        _ => return None,
    })
}
