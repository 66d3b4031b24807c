module Support exposing (..)

import Dict exposing (Dict)
import Json.Decode
import Json.Encode



-- part: objectInto


objectInto : a -> Json.Decode.Decoder a
objectInto build =
    Json.Decode.map (\_ -> build) (Json.Decode.keyValuePairs Json.Decode.value)



-- part: andMap


andMap : Json.Decode.Decoder a -> Json.Decode.Decoder (a -> b) -> Json.Decode.Decoder b
andMap next before =
    Json.Decode.map2 (<|) before next



-- part: requiredField


requiredField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (a -> b) -> Json.Decode.Decoder b
requiredField key decoder =
    andMap (Json.Decode.field key decoder)



-- part: optionalField


optionalField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (Maybe a -> b) -> Json.Decode.Decoder b
optionalField key =
    fieldIf (Json.Decode.oneOf [ Json.Decode.field key (Json.Decode.succeed True), Json.Decode.succeed False ]) key



-- part: fieldOr


{-| An absent key is read as if the given JSON had stood there.
-}
fieldOr : String -> String -> Json.Decode.Decoder a -> Json.Decode.Decoder (a -> b) -> Json.Decode.Decoder b
fieldOr key json decoder =
    let
        orDefault found =
            case found of
                Just value ->
                    Ok value

                Nothing ->
                    Json.Decode.decodeString decoder json

        fromResult result =
            case result of
                Ok value ->
                    Json.Decode.succeed value

                Err error ->
                    Json.Decode.fail (Json.Decode.errorToString error)
    in
    Json.Decode.succeed orDefault
        |> optionalOwnField key decoder
        |> Json.Decode.andThen fromResult
        |> andMap



-- part: definedField


definedField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (Maybe a -> b) -> Json.Decode.Decoder b
definedField key =
    fieldIf (Json.Decode.map (\text -> text /= "undefined") (glanceAt key)) key



-- part: nonNullField


nonNullField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (Maybe a -> b) -> Json.Decode.Decoder b
nonNullField key =
    fieldIf (Json.Decode.map (\text -> text /= "undefined" && text /= "null") (glanceAt key)) key



-- part: glanceAt


{-| A field as text, which is the only way to see `undefined`. An object is not written out.
-}
glanceAt : String -> Json.Decode.Decoder String
glanceAt key =
    Json.Decode.oneOf
        [ Json.Decode.at [ key, "constructor" ] (Json.Decode.succeed "object")
        , Json.Decode.field key (Json.Decode.map (Json.Encode.encode 0) Json.Decode.value)
        , Json.Decode.succeed "undefined"
        ]



-- part: requiredOwnField


requiredOwnField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (a -> b) -> Json.Decode.Decoder b
requiredOwnField key decoder =
    hasOwnKey key
        |> Json.Decode.andThen
            (\found ->
                if found then
                    Json.Decode.field key decoder

                else
                    Json.Decode.fail ("Expecting an OBJECT with a field named `" ++ key ++ "`")
            )
        |> andMap



-- part: optionalOwnField


optionalOwnField : String -> Json.Decode.Decoder a -> Json.Decode.Decoder (Maybe a -> b) -> Json.Decode.Decoder b
optionalOwnField key =
    fieldIf (hasOwnKey key) key



-- part: hasOwnKey


{-| `Json.Decode.field` also finds what every JavaScript object inherits.
-}
hasOwnKey : String -> Json.Decode.Decoder Bool
hasOwnKey key =
    Json.Decode.map (List.any (\( other, _ ) -> other == key)) (Json.Decode.keyValuePairs Json.Decode.value)



-- part: fieldIf


fieldIf : Json.Decode.Decoder Bool -> String -> Json.Decode.Decoder a -> Json.Decode.Decoder (Maybe a -> b) -> Json.Decode.Decoder b
fieldIf isPresent key decoder =
    isPresent
        |> Json.Decode.andThen
            (\found ->
                if found then
                    Json.Decode.map Just (Json.Decode.field key decoder)

                else
                    Json.Decode.succeed Nothing
            )
        |> andMap



-- part: fieldsOtherThan, imports: Dict


fieldsOtherThan : List String -> Json.Decode.Decoder (Dict String Json.Decode.Value)
fieldsOtherThan declared =
    Json.Decode.map (\fields -> List.foldl Dict.remove fields declared) (Json.Decode.dict Json.Decode.value)



-- part: onlyFields, imports: Dict


onlyFields : List String -> Json.Decode.Decoder a -> Json.Decode.Decoder a
onlyFields declared decoder =
    fieldsOtherThan declared
        |> Json.Decode.andThen
            (\others ->
                case Dict.keys others of
                    key :: _ ->
                        Json.Decode.field key (Json.Decode.fail "Expecting no field of this name")

                    [] ->
                        decoder
            )



-- part: unknownValue


unknownValue : String -> Json.Decode.Decoder a
unknownValue text =
    Json.Decode.fail ("Unknown value `" ++ text ++ "`")



-- part: nullOrEmpty


nullOrEmpty : Json.Decode.Decoder ()
nullOrEmpty =
    Json.Decode.oneOf
        [ Json.Decode.null ()
        , Json.Decode.map (\_ -> ()) (Json.Decode.keyValuePairs (Json.Decode.fail "Expecting no field"))
        ]



-- part: intBetween


intBetween : Int -> Int -> Json.Decode.Decoder Int
intBetween low high =
    satisfying ("an INT from " ++ String.fromInt low ++ " to " ++ String.fromInt high)
        (\number -> low <= number && number <= high)
        Json.Decode.int



-- part: finiteFloat


finiteFloat : Json.Decode.Decoder Float
finiteFloat =
    satisfying "a finite FLOAT" (\number -> not (isInfinite number || isNaN number)) Json.Decode.float



-- part: digitsBetween


digitsBetween : String -> String -> Json.Decode.Decoder String
digitsBetween low high =
    let
        isUpTo limit digits =
            String.all Char.isDigit digits
                && not (String.isEmpty digits || String.startsWith "0" digits)
                && (( String.length digits, digits ) <= ( String.length limit, limit ))

        isInRange text =
            if String.startsWith "-" text then
                isUpTo (String.dropLeft 1 low) (String.dropLeft 1 text)

            else
                text == "0" || isUpTo high text
    in
    satisfying ("a STRING of an integer from " ++ low ++ " to " ++ high) isInRange Json.Decode.string



-- part: timestampText


timestampText : Json.Decode.Decoder String
timestampText =
    satisfying "an RFC 3339 timestamp" (\text -> isLaidOutAsTimestamp text && isRealMoment text) Json.Decode.string



-- part: isLaidOutAsTimestamp


isLaidOutAsTimestamp : String -> Bool
isLaidOutAsTimestamp text =
    let
        mask character =
            if Char.isDigit character then
                '0'

            else
                character

        layout =
            String.map mask text

        isFraction part =
            String.isEmpty part || (String.startsWith ".0" part && String.all Char.isDigit (String.dropLeft 1 part))

        endsInZone zone =
            String.endsWith zone (String.dropLeft 19 layout) && isFraction (String.dropRight (String.length zone) (String.dropLeft 19 layout))
    in
    String.startsWith "0000-00-00T00:00:00" layout && List.any endsInZone [ "Z", "+00:00", "-00:00" ]



-- part: isRealMoment


{-| The day must be in its month, and second 60 comes only at 23:59 UTC.
-}
isRealMoment : String -> Bool
isRealMoment text =
    let
        pairAt index =
            Maybe.withDefault 0 (String.toInt (String.left 2 (String.dropLeft index text)))

        year =
            pairAt 0 * 100 + pairAt 2

        ( month, day ) =
            ( pairAt 5, pairAt 8 )

        ( hour, minute, second ) =
            ( pairAt 11, pairAt 14, pairAt 17 )

        ( zoneHour, zoneMinute ) =
            if String.endsWith "Z" text then
                ( 0, 0 )

            else
                ( pairAt (String.length text - 5), pairAt (String.length text - 2) )

        offset =
            if String.startsWith "-" (String.right 6 text) then
                -(zoneHour * 60 + zoneMinute)

            else
                zoneHour * 60 + zoneMinute

        lastDay =
            if List.member month [ 4, 6, 9, 11 ] then
                30

            else if month /= 2 then
                31

            else if modBy 4 year == 0 && (modBy 100 year /= 0 || modBy 400 year == 0) then
                29

            else
                28
    in
    (1 <= month && month <= 12 && 1 <= day && day <= lastDay)
        && (hour < 24 && minute < 60 && zoneHour < 24 && zoneMinute < 60)
        && (second < 60 || (second == 60 && modBy 1440 (hour * 60 + minute - offset) == 1439))



-- part: satisfying


satisfying : String -> (a -> Bool) -> Json.Decode.Decoder a -> Json.Decode.Decoder a
satisfying expected isValid =
    Json.Decode.andThen
        (\value ->
            if isValid value then
                Json.Decode.succeed value

            else
                Json.Decode.fail ("Expecting " ++ expected)
        )



-- part: orNull


orNull : (a -> Json.Encode.Value) -> Maybe a -> Json.Encode.Value
orNull encode value =
    Maybe.withDefault Json.Encode.null (Maybe.map encode value)



-- part: entryIfJust


entryIfJust : String -> (a -> Json.Encode.Value) -> Maybe a -> List ( String, Json.Encode.Value )
entryIfJust key encode value =
    case value of
        Just present ->
            [ ( key, encode present ) ]

        Nothing ->
            []



-- part: entriesOtherThan, imports: Dict


entriesOtherThan : List String -> Dict String Json.Encode.Value -> List ( String, Json.Encode.Value )
entriesOtherThan declared entries =
    Dict.toList (List.foldl Dict.remove entries declared)



-- part: dictOf, imports: Dict


dictOf : (a -> Json.Encode.Value) -> Dict String a -> Json.Encode.Value
dictOf encode entries =
    exactObject (Dict.toList (Dict.map (\_ -> encode) entries))



-- part: exactObject


{-| `Json.Encode.object` drops the key `__proto__`, which only the JSON parser can make.
-}
exactObject : List ( String, Json.Encode.Value ) -> Json.Encode.Value
exactObject entries =
    let
        entryText ( key, value ) =
            Json.Encode.encode 0 (Json.Encode.string key) ++ ":" ++ Json.Encode.encode 0 value
    in
    if List.any (\( key, _ ) -> key == "__proto__") entries then
        ("{" ++ String.join "," (List.map entryText entries) ++ "}")
            |> Json.Decode.decodeString Json.Decode.value
            |> Result.withDefault (Json.Encode.object entries)

    else
        Json.Encode.object entries
