module Main exposing (main)

{-| For all_in_one.yaml: answers each event of a web socket with a command.
-}

import Json.Decode
import Main.Ports exposing (..)


main : Program Json.Decode.Value () (Result Json.Decode.Error FromWorld)
main =
    Platform.worker
        { init = \_ -> ( (), Cmd.none )
        , update = \event _ -> ( (), sendToWorld (answer event) )
        , subscriptions = \_ -> subscribeToFromWorld identity
        }


answer : Result Json.Decode.Error FromWorld -> ToWorld
answer event =
    case event of
        Ok (FromWorldOpen _) ->
            ToWorldConnect (Connect Nothing "plain")

        Ok (FromWorldError _) ->
            ToWorldConnect (Connect (Just [ "chat" ]) "again")

        Ok (FromWorldMessage { data, origin }) ->
            ToWorldSend (Send (origin ++ ": " ++ data))

        Ok (FromWorldClose { code, reason }) ->
            ToWorldClose { code = code, reason = reason }

        Err error ->
            ToWorldSend (Send (Json.Decode.errorToString error))
