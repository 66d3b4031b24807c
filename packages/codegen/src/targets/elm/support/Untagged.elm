module Untagged exposing (..)

import Dict exposing (Dict)
import Json.Decode



-- part: bestFit, imports: Dict


{-| Runs the first of the decoders under whose rule the value loses least.
-}
bestFit : List ( Int, Json.Decode.Decoder a ) -> Json.Decode.Decoder a
bestFit candidates =
    let
        choose costs =
            let
                lowest =
                    List.minimum (Dict.values costs)
            in
            List.filter (\( rule, _ ) -> Dict.get rule costs == lowest) candidates
                |> List.head
                |> Maybe.map Tuple.second
                |> Maybe.withDefault (Json.Decode.oneOf [])
    in
    Json.Decode.andThen (costsUnder (List.map Tuple.first candidates) >> choose) Json.Decode.value



-- part: costsUnder, imports: Dict


{-| Takes all the rules at once, so that each child is visited once, however many of them lead to it.
-}
costsUnder : List Int -> Json.Decode.Value -> Dict Int Float
costsUnder rules json =
    let
        readings =
            Dict.map (\rule _ -> matchRule rule json) (Dict.fromList (List.map (\rule -> ( rule, () )) rules))

        everyReading =
            List.concat (Dict.values readings)

        visit ( key, child ) =
            case List.filterMap (\reading -> reading.ruleAt key) everyReading of
                [] ->
                    Nothing

                inner ->
                    Just ( key, costsUnder inner child )

        children =
            List.filterMap visit (childrenOf json)

        total reading =
            let
                costOfChild ( key, costs ) =
                    Maybe.andThen (\rule -> Dict.get rule costs) (reading.ruleAt key)
            in
            reading.cost + List.sum (List.filterMap costOfChild children)
    in
    Dict.map (\_ ways -> Maybe.withDefault mistakeCost (List.minimum (List.map total ways))) readings



-- part: Reading


{-| One way to read a value: what that costs apart from its children, and the rule for each child.
-}
type alias Reading =
    { cost : Float
    , ruleAt : String -> Maybe Int
    }



-- part: mistakeCost


mistakeCost : Float
mistakeCost =
    1.0e12



-- part: mistakeUnless


mistakeUnless : Bool -> Float
mistakeUnless isValid =
    if isValid then
        0

    else
        mistakeCost



-- part: fixedCost


fixedCost : Float -> List Reading
fixedCost cost =
    [ { cost = cost, ruleAt = always Nothing } ]



-- part: nullableRule


nullableRule : Int -> Json.Decode.Value -> List Reading
nullableRule inner json =
    if kindOf json == "null" then
        fixedCost 0

    else
        matchRule inner json



-- part: scalarRule


scalarRule : Json.Decode.Decoder a -> Json.Decode.Value -> List Reading
scalarRule decoder json =
    fixedCost (Result.withDefault mistakeCost (Json.Decode.decodeValue (Json.Decode.map (always 0) decoder) json))



-- part: enumRule


enumRule : List String -> Float -> Json.Decode.Value -> List Reading
enumRule values unknown json =
    case Json.Decode.decodeValue Json.Decode.string json of
        Ok text ->
            if List.member text values then
                fixedCost 0

            else
                fixedCost unknown

        Err _ ->
            fixedCost mistakeCost



-- part: itemsRule


itemsRule : String -> Int -> Json.Decode.Value -> List Reading
itemsRule kind item json =
    if kindOf json == kind then
        [ { cost = 0, ruleAt = always (Just item) } ]

    else
        fixedCost mistakeCost



-- part: objectRule, imports: Dict


{-| Each field has its key, its rule, and the cost of its absence.
-}
objectRule : List ( String, Int, Float ) -> Float -> Json.Decode.Value -> List Reading
objectRule fields undeclared json =
    case Json.Decode.decodeValue (Json.Decode.dict Json.Decode.value) json of
        Ok entries ->
            let
                ( present, absent ) =
                    List.partition (\( key, _, _ ) -> Dict.member key entries) fields

                rules =
                    Dict.fromList (List.map (\( key, rule, _ ) -> ( key, rule )) present)

                missing =
                    List.sum (List.map (\( _, _, cost ) -> cost) absent)
            in
            [ { cost = missing + undeclared * toFloat (Dict.size entries - Dict.size rules)
              , ruleAt = \key -> Dict.get key rules
              }
            ]

        Err _ ->
            fixedCost mistakeCost



-- part: taggedRule


taggedRule : String -> List ( String, Int ) -> Float -> Json.Decode.Value -> List Reading
taggedRule key variants unknown json =
    case Json.Decode.decodeValue (Json.Decode.field key Json.Decode.string) json of
        Ok tag ->
            case List.filter (\( value, _ ) -> value == tag) variants of
                ( _, rule ) :: _ ->
                    matchRule rule json

                [] ->
                    fixedCost unknown

        Err _ ->
            fixedCost mistakeCost



-- part: requiring


requiring : Bool -> List Reading -> List Reading
requiring isValid =
    List.map (\reading -> { reading | cost = reading.cost + mistakeUnless isValid })
