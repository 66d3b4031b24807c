//! Written against the interface of jtd-codegen 0.4, in the edition that its users had.

mod schema;

use schema::*;
use serde_json::json;

impl Root {
    fn new(event: Event) -> Self {
        let port: Port = 80;
        Root {
            event,
            type_: RootType::UserCreated,
            owner: Some(Box::new(Owner0 {
                userId: String::from("u1"),
            })),
            ports: vec![port],
            blob: None,
            maxRetries: Some(Box::new(2)),
        }
    }
}

fn main() {
    let parent = Some(Box::new(Event::Started(EventStarted {})));
    let root = Root::new(Event::Moved(EventMoved {
        step: Step { parent },
    }));
    let expected = json!({
        "event": {"kind": "moved", "step": {"parent": {"kind": "started"}}},
        "type": "USER_CREATED",
        "owner": {"user_id": "u1"},
        "ports": [80],
        "max_retries": 2,
    });
    assert_eq!(serde_json::to_value(&root).unwrap(), expected);

    let decoded: Root = serde_json::from_value(expected).unwrap();
    assert_eq!(decoded.maxRetries.map(|retries| *retries), Some(2));
    assert!(matches!(decoded.event, Event::Moved(_)));
}
