//! What to say when the modules cannot be found or put in order.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::{fs, io};

use dictum_source::{Diagnostic, Span, Symbol};
use rustc_hash::FxHashMap;

use super::Unit;
use crate::codes;
use crate::library::{self, Library, packages};

/// The system's own words for an error, without its number.
pub(crate) fn reason(error: &io::Error) -> String {
    error.to_string().split(" (os error").next().unwrap_or_default().to_lowercase()
}

pub(super) fn unknown(
    name: Symbol,
    span: Span,
    roots: &[PathBuf],
    library: &Library,
) -> Diagnostic {
    let name = name.as_str();
    let shipped = library.modules().into_iter().map(|module| module.as_str().to_owned());
    let nearest = nearest(name, neighbours(name, roots).into_iter().chain(shipped));
    if let (Some(package), None) = (packages::package_of(name), &nearest) {
        let message = format!("module `{name}` is not shipped with dictum");
        return Diagnostic::error(codes::MODULE_NOT_SHIPPED, span, message)
            .label(format!("this is from the package `{package}`"))
            .hint("if you have its source, and dictum can compile it, name its folder with `-i`");
    }
    let file = library::relative_path(name, "hs");
    let places: Vec<_> = roots.iter().map(|r| format!("`{}`", r.join(&file).display())).collect();
    let mut error =
        Diagnostic::error(codes::UNKNOWN_MODULE, span, format!("cannot find module `{name}`"));
    if !places.is_empty() {
        error = error.note(format!("it is not shipped, and there is no {}", places.join(" or ")));
    }
    error.hint(match nearest {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => "name the folder that holds its source with `-i`".to_owned(),
    })
}

/// The user's modules in the folders where this one would have been.
fn neighbours(name: &str, roots: &[PathBuf]) -> Vec<String> {
    let prefix = &name[..name.rfind('.').map_or(0, |dot| dot + 1)];
    let folder = Path::new(".").join(prefix.replace('.', "/"));
    let entries = roots.iter().flat_map(|root| fs::read_dir(root.join(&folder))).flatten();
    let module = |entry: fs::DirEntry| {
        let file = entry.file_name().into_string().ok()?;
        let stem = file.strip_suffix(".hs").or_else(|| file.strip_suffix(".lhs"))?;
        stem.starts_with(char::is_uppercase).then(|| format!("{prefix}{stem}"))
    };
    entries.flatten().filter_map(module).collect()
}

/// A slip of the keyboard, or a module that has lost its qualifier as `List` and `Char` have.
/// A portable module is preferred to one under `GHC`.
fn nearest(name: &str, candidates: impl Iterator<Item = String>) -> Option<String> {
    let tolerance = if name.rsplit('.').next().is_some_and(|last| last.len() > 6) { 2 } else { 1 };
    let score = |candidate: &str| {
        let distance = strsim::damerau_levenshtein(&name.to_lowercase(), &candidate.to_lowercase());
        let is_tail = candidate.split_once('.').is_some_and(|(_, tail)| tail == name);
        (distance <= tolerance || is_tail).then_some(distance)
    };
    let public = candidates.filter(|candidate| !library::is_internal(candidate));
    let ranked = public.filter_map(|it| Some((it.starts_with("GHC."), score(&it)?, it)));
    ranked.min().map(|(.., candidate)| candidate)
}

pub(super) fn missing_support(module: &str) -> Diagnostic {
    let message = format!("the standard library has no module `{module}`");
    Diagnostic::unplaced(codes::UNKNOWN_MODULE, message)
        .hint("if `DICTUM_STDLIB` is set, it must name a whole copy of the library")
}

pub(super) fn wrong_name(name: Symbol, span: Span, found: &Unit) -> Diagnostic {
    let message = format!("`{}` holds module `{}`, not `{name}`", found.file.path, found.id);
    Diagnostic::error(codes::WRONG_MODULE_NAME, span, message)
        .hint(format!("start that file with `module {name} where`"))
}

pub(super) fn cycle(units: &[Unit], members: &[usize]) -> Diagnostic {
    let path = shortest_cycle(units, members[0]);
    let first = &units[path[0]];
    let second = units[path[1]].id;
    let chain: Vec<_> = path[1..].iter().map(|&index| format!("`{}`", units[index].id)).collect();
    let message = match chain.len() {
        1 => format!("module `{}` imports itself", first.id),
        _ => format!("import cycle: `{}` imports {}", first.id, chain.join(", which imports ")),
    };
    let import = first.header.imports.iter().find(|(name, _)| name.as_str() == second.as_str());
    let span = import.map_or(Span::new(first.file.path, 0, 0), |&(_, span)| span);
    let error = Diagnostic::error(codes::IMPORT_CYCLE, span, message);
    match chain.len() {
        1 => error.hint("remove the import, or give this module another name"),
        _ => error.hint("move what these modules share into a new one, which each can import"),
    }
}

/// A path of imports that starts and ends with `start`, which is on a cycle.
fn shortest_cycle(units: &[Unit], start: usize) -> Vec<usize> {
    let mut importer = FxHashMap::default();
    let mut queue = VecDeque::from([start]);
    while let Some(unit) = queue.pop_front() {
        for &import in &units[unit].imports {
            importer.entry(import).or_insert_with(|| {
                queue.push_back(import);
                unit
            });
        }
    }
    let mut path = vec![start, importer[&start]];
    while let Some(last) = path.last().filter(|&&last| last != start) {
        path.push(importer[last]);
    }
    path.reverse();
    path
}
