#!/usr/bin/env node
import { runCommand } from "@jtdkit/cli";
import { declareCommand } from "./index.js";

void runCommand("jtd-validate", declareCommand);
