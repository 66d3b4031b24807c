//! Builds values by hand, and uses what metadata asks for.

mod custom;
mod note;

use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value, Value};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Sku {
    code: u64,
}

fn main() {
    builds_each_state();
    uses_custom_types();
}

fn builds_each_state() {
    let written = |note: &note::Root| to_value(note).unwrap();
    let mut note = note::Root::new("t".to_owned());
    assert_eq!(written(&note), json!({"title": "t"}));

    note.nick = Some(None);
    note.blob = Some(Value::Null);
    assert_eq!(
        written(&note),
        json!({"title": "t", "nick": null, "blob": null})
    );

    note.nick = Some(Some("n".to_owned()));
    note.blob = None;
    note.gen = Some(8080.into());
    note.additional_properties.insert("x".to_owned(), json!(1));
    assert_eq!(
        written(&note),
        json!({"title": "t", "nick": "n", "gen": 8080, "x": 1})
    );
    assert_eq!(note.gen.map(|port| *port + 1), Some(8081));
}

fn uses_custom_types() {
    let mut data = json!({
        "defined": {"code": 1},
        "nested": {"a/b": [{"code": 2}]},
        "variant": {"kind": "sku", "code": 3},
        "wrapped": {"code": 4},
        "own": {"any": true},
    });
    let root: custom::Root = from_value(data.clone()).unwrap();
    assert_eq!(root.defined, Sku { code: 1 });
    assert_eq!(root.nested["a/b"], [Sku { code: 2 }]);
    assert_eq!(root.variant, custom::RootVariant::Sku(Sku { code: 3 }));
    assert_eq!(root.wrapped, Some(Sku { code: 4 }));
    assert_eq!(root.own.as_ref().unwrap()["any"], true);
    assert_eq!(to_value(&root).unwrap(), data);

    data["nested"]["a/b"][0] = json!({});
    let error = from_value::<custom::Root>(data).unwrap_err();
    assert_eq!(error.to_string(), "/nested/a~1b/0: missing field `code`");
}
