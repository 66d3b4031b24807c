//! Uses generated types with a form decoder, with serde's own attributes, and with extra derives.

mod derived;
mod search;
mod tolerant;

use search::{Root as Search, RootSort};
use serde::Deserialize;
use serde_json::error::Category;
use std::collections::{BTreeSet, HashSet};

fn main() {
    reads_and_writes_query_strings();
    explains_bad_query_strings();
    keeps_json_exact();
    keeps_what_serde_json_knows_of_an_error();
    works_inside_derived_types();
    matches_unknown_members();
    has_extra_derives();
}

fn reads_and_writes_query_strings() {
    let query = "page=2&q=12+%C3%A9&exact=true&id=18446744073709551615&limit=5&ratio=0.5\
                 &since=2020-01-02T03%3A04%3A05%2B01%3A00&sort=new";
    let search: Search = serde_urlencoded::from_str(query).unwrap();
    assert_eq!((*search.page, search.q.as_str()), (2, "12 é"));
    assert_eq!((search.exact, search.id), (Some(true), Some(u64::MAX)));
    assert_eq!((search.limit, search.ratio), (Some(Some(5)), Some(0.5)));
    assert_eq!(search.since.unwrap().timestamp(), 1577930645);
    assert_eq!(search.sort, Some(RootSort::New));
    assert_eq!(serde_urlencoded::to_string(&search).unwrap(), query);

    let filled: Search = serde_urlencoded::from_str("q=1&utm=x").unwrap();
    assert_eq!((*filled.page, filled.q.as_str()), (1, "1"));

    let action: search::Action = serde_urlencoded::from_str("do=skip&count=3").unwrap();
    assert_eq!(
        action,
        search::Action::Skip(search::ActionSkip { count: 3 })
    );
}

fn explains_bad_query_strings() {
    let error = |query| serde_urlencoded::from_str::<Search>(query).unwrap_err();
    for (query, start) in [
        ("q=&page=x", "/page: expected an integer that fits u16"),
        ("q=&page=1.5", "/page: expected an integer that fits u16"),
        ("q=&page=0", "/page: expected minimum 1"),
        ("q=&ratio=NaN", "/ratio: expected a number"),
        ("q=&exact=1", "/exact: expected a boolean"),
        ("q=&sort=x", r#"/sort: expected one of ["new", "top"]"#),
        ("page=1", "/q: expected a value"),
    ] {
        let message = error(query).to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

fn keeps_json_exact() {
    let error = search::from_json::<Search>(r#"{"q": "", "page": "2"}"#).unwrap_err();
    assert_eq!(error.path(), ["page"]);
    assert_eq!(
        error.message(),
        r#"expected an integer that fits u16, found "2""#
    );

    let error = search::from_json::<search::Action>(r#"{"do":"skip","count":1,"do":"x"}"#);
    assert_eq!(error.unwrap_err().pointer(), "/do");
    assert!(search::from_json::<Search>(r#"{"q": ""} 1"#).is_err());
    assert!(search::from_json::<search::Page>(r#"{"$serde_json::private::Number":"1"}"#).is_err());
}

fn keeps_what_serde_json_knows_of_an_error() {
    let error = |text: &str| serde_json::from_reader::<_, Search>(text.as_bytes()).unwrap_err();
    assert_eq!(error(r#"{"q": "a"#).classify(), Category::Eof);
    assert_eq!(error(r#"{"q": "a", x}"#).classify(), Category::Syntax);
    let wrong = error("{\n\"q\": true\n}");
    assert_eq!((wrong.classify(), wrong.line()), (Category::Data, 2));
}

fn works_inside_derived_types() {
    #[derive(Deserialize)]
    struct Request {
        user: String,
        #[serde(flatten)]
        search: Search,
    }
    let request: Request = serde_json::from_str(r#"{"q": "a", "user": "u", "page": 3}"#).unwrap();
    assert_eq!((request.user.as_str(), *request.search.page), ("u", 3));
}

fn matches_unknown_members() {
    let search: tolerant::Root = serde_urlencoded::from_str("page=1&q=&sort=old").unwrap();
    let old = tolerant::RootSort::UnknownValue("old".to_owned());
    assert_eq!(search.sort, Some(old));

    match serde_json::from_str(r#"{"to": 1, "do": "jump"}"#).unwrap() {
        tolerant::Action::UnknownVariant { tag, members } => {
            assert_eq!((tag.as_str(), &members["to"]), ("jump", &1.into()));
        }
        tolerant::Action::Skip(_) => panic!("took a new tag for a known one"),
    }
}

fn has_extra_derives() {
    let key = derived::Key::default();
    let copy = key;
    assert_eq!(BTreeSet::from([key, copy]).len(), 1);

    let search: derived::Plain = serde_json::from_str(r#"{"tags": ["a"], "kind": 1}"#).unwrap();
    assert!(matches!(search.kind, derived::Kind::Text));
    assert_eq!(HashSet::from([search.clone(), search]).len(), 1);
}
