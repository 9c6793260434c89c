#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/cli/launch.ts
var import_node_buffer = require("node:buffer");
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_node_vm = __toESM(require("node:vm"));
var BUNDLE = import_node_path.default.join(__dirname, "cli-main.js");
var CACHE = import_node_path.default.resolve(process.env.GIT_DIR ?? ".git", "sh2ps-code-cache");
function bundleKey() {
  const { ino, size, ctimeMs, mtimeMs } = import_node_fs.default.statSync(BUNDLE);
  return Buffer.from(`${ino} ${size} ${ctimeMs} ${mtimeMs}`.padEnd(128));
}
function readCache(key) {
  const saved = attempt(() => import_node_fs.default.readFileSync(CACHE));
  return saved?.subarray(0, key.length).equals(key) ? saved.subarray(key.length) : void 0;
}
function writeCache(key, script) {
  const temporary = `${CACHE}.${process.pid}`;
  import_node_fs.default.writeFileSync(temporary, Buffer.concat([key, script.createCachedData()]));
  import_node_fs.default.renameSync(temporary, CACHE);
}
function attempt(action) {
  try {
    return action();
  } catch {
    return void 0;
  }
}
function compile(cachedData) {
  const bytes = import_node_fs.default.readFileSync(BUNDLE);
  return new import_node_vm.default.Script(bytes.toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8"), { filename: BUNDLE, cachedData });
}
function compileWithCache() {
  const key = bundleKey();
  const cachedData = readCache(key);
  const script = compile(cachedData);
  if (!cachedData || script.cachedDataRejected) process.once("exit", () => attempt(() => writeCache(key, script)));
  return script;
}
var isHook = process.argv.includes("--staged") && !process.argv.includes("--check");
(isHook ? compileWithCache() : compile()).runInThisContext()(require, __dirname);
