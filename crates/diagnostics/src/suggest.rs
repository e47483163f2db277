//! The name that a misspelling was probably meant to be.

/// Longer names are not typed by hand, and comparing them takes quadratic time.
const LONGEST_NAME: usize = 64;

/// The candidate nearest to `name`, if one is near enough to be a slip: the same but for case, or
/// one edit away for every three letters. The earliest candidate wins a tie.
pub fn nearest_name<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let (wanted, allowed) = (name.to_lowercase(), name.len() / 3);
    candidates
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= allowed)
        .map(|candidate| (strsim::osa_distance(&wanted, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::nearest_name;

    #[test]
    fn finds_slips_but_not_other_words() {
        assert_eq!(nearest_name("cuont", ["total", "count"]), Some("count"));
        assert_eq!(nearest_name("N", ["i", "n"]), Some("n"));
        assert_eq!(nearest_name("x", ["y", "total"]), None);
    }
}
