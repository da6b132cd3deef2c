//! Reads Rust values from plain JavaScript data. `serde_wasm_bindgen` would overlook a misspelt
//! key and not say where a fault is; going through `serde_json` adds a tenth to the module's size.

use js_sys::{Array, Object};
use serde::de::value::{Error, MapAccessDeserializer, StrDeserializer};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use wasm_bindgen::prelude::*;

/// What `JSON.parse` can give.
pub struct Plain(pub JsValue);

enum Kind {
    Null,
    Truth(bool),
    Natural(u64),
    Negative(i64),
    Fraction(f64),
    Text(String),
    List(Entries),
    Object(Entries),
}

/// The entries of a list, or the keys and values of an object in turn.
struct Entries {
    all: Array,
    next: u32,
}

impl Plain {
    #[inline(never)]
    fn kind(self) -> Kind {
        let Self(value) = self;
        match (value.as_f64(), value.as_bool(), value.as_string()) {
            (Some(number), ..) if number as u64 as f64 == number => Kind::Natural(number as u64),
            (Some(number), ..) if number as i64 as f64 == number => Kind::Negative(number as i64),
            (Some(number), ..) => Kind::Fraction(number),
            (_, Some(truth), _) => Kind::Truth(truth),
            (.., Some(text)) => Kind::Text(text),
            _ if !value.is_object() => Kind::Null,
            _ if Array::is_array(&value) => {
                Kind::List(Entries { all: value.unchecked_into(), next: 0 })
            }
            _ => Kind::Object(Entries {
                all: Object::entries(value.unchecked_ref()).flat(1),
                next: 0,
            }),
        }
    }
}

impl Kind {
    #[inline(never)]
    fn refuse(&self, expected: &dyn de::Expected) -> Error {
        use de::Unexpected::*;
        let found = match self {
            Self::Null => Other("null"),
            Self::Truth(truth) => Bool(*truth),
            Self::Natural(number) => Unsigned(*number),
            Self::Negative(number) => Signed(*number),
            Self::Fraction(number) => Float(*number),
            Self::Text(text) => Str(text),
            Self::List(_) => Seq,
            Self::Object(_) => Map,
        };
        de::Error::invalid_type(found, expected)
    }
}

impl Entries {
    #[inline(never)]
    fn take(&mut self) -> Option<Plain> {
        self.next += 1;
        (self.next <= self.all.length()).then(|| Plain(self.all.get(self.next - 1)))
    }

    /// Puts the key of the value just taken before a fault in it.
    #[inline(never)]
    fn within_key(&self, fault: Error) -> Error {
        let key = self.all.get(self.next - 2).as_string().unwrap_or_default();
        de::Error::custom(format_args!("{key}: {fault}"))
    }
}

impl<'de> SeqAccess<'de> for Entries {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.take().map(|entry| seed.deserialize(entry)).transpose()
    }
}

impl<'de> MapAccess<'de> for Entries {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let key = self.take().and_then(|key| key.0.as_string());
        key.map(|key| seed.deserialize(StrDeserializer::new(&key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let value = self.take().unwrap_or(Plain(JsValue::NULL));
        seed.deserialize(value).map_err(|fault| self.within_key(fault))
    }
}

impl<'de> Deserializer<'de> for Plain {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.kind() {
            Kind::Truth(truth) => visitor.visit_bool(truth),
            Kind::Natural(number) => visitor.visit_u64(number),
            Kind::Negative(number) => visitor.visit_i64(number),
            Kind::Fraction(number) => visitor.visit_f64(number),
            Kind::Text(text) => visitor.visit_str(&text),
            Kind::List(entries) => visitor.visit_seq(entries),
            Kind::Object(entries) => visitor.visit_map(entries),
            Kind::Null => visitor.visit_unit(),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.kind() {
            Kind::List(entries) => visitor.visit_seq(entries),
            other => Err(other.refuse(&"a list")),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.kind() {
            Kind::Object(entries) => visitor.visit_map(entries),
            other => Err(other.refuse(&"an object")),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.kind() {
            Kind::Text(text) => visitor.visit_enum(StrDeserializer::new(&text)),
            Kind::Object(entries) => visitor.visit_enum(MapAccessDeserializer::new(entries)),
            other => Err(other.refuse(&"a name")),
        }
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct tuple tuple_struct map identifier ignored_any
    }
}
