import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { temporaryFolder } from "../../scripts/files.ts";

let folder;
let count = 0;

/** Returns an unused path. */
export function freshPath() {
  return join((folder ??= temporaryFolder()), `${count++}.log`);
}

export function fileWith(content) {
  const path = freshPath();
  fs.writeFileSync(path, content);
  return path;
}

/** Creates a sparse file of NULs, with `pieces` written at their positions. */
export function sparseFile(size, pieces) {
  const path = fileWith("");
  fs.truncateSync(path, size);
  const file = fs.openSync(path, "r+");
  for (const [position, text] of pieces) fs.writeSync(file, text, position);
  fs.closeSync(file);
  return path;
}

export function namedPipe() {
  const path = freshPath();
  execFileSync("mkfifo", [path]);
  return path;
}

/** Calls `read` with the path of a named pipe that another process writes `content` to. */
export async function throughPipe(content, read) {
  const path = namedPipe();
  const writer = spawn("cp", [fileWith(content), path], { stdio: "ignore" });
  const exit = once(writer, "exit");
  try {
    return await read(path);
  } finally {
    writer.kill();
    await exit;
  }
}

/** Counts the descriptors that this process has open for the file. */
export function descriptorsOf(path) {
  const { dev, ino } = fs.statSync(path);
  return fs.readdirSync("/dev/fd").filter((name) => {
    try {
      const stats = fs.fstatSync(Number(name));
      return stats.dev === dev && stats.ino === ino;
    } catch {
      return false;
    }
  }).length;
}

export function assertClosed(path, message) {
  assert.equal(descriptorsOf(path), 0, message);
}

export async function until(isSo) {
  for (let tries = 0; !isSo(); tries++) {
    assert.ok(tries < 10_000, "It never came about.");
    await sleep(2);
  }
}

/** Runs `action` while each named method of `owner` is wrapped by `wrap(method, name)`. */
export async function withWrapped(owner, names, wrap, action) {
  const originals = Object.fromEntries(names.map((name) => [name, owner[name]]));
  for (const name of names) owner[name] = wrap(originals[name], name);
  try {
    return await action();
  } finally {
    Object.assign(owner, originals);
  }
}

/**
 * Runs `action`, and returns its result and its work: the calls to read and decode, and their sizes in bytes. After a
 * block, a reader rereads a few bytes to verify that the file is unchanged. Those reads count as `checks`.
 */
export async function workOf(action) {
  const work = { reads: 0, read: 0, checks: 0, decodes: 0, decoded: 0 };
  const blocks = [];
  const countRead = (method) =>
    function (...args) {
      const [, , , length, position] = args;
      const isCheck = work.checks < work.reads && length <= 256 && blocks.includes(position + length);
      if (isCheck) work.checks++;
      else {
        work.reads++;
        work.read += length;
        blocks.push(position + length);
      }
      return method(...args);
    };
  const countDecoded = (method) =>
    function (bytes, options) {
      work.decodes++;
      work.decoded += bytes.length;
      return method.call(this, bytes, options);
    };
  const result = await withWrapped(fs, ["read", "readSync"], countRead, () =>
    withWrapped(TextDecoder.prototype, ["decode"], countDecoded, action),
  );
  return { result, ...work };
}

export const inBothEntries = (check) => async () => {
  for (const lib of [sync, async]) await check(lib);
};

export const utf16le = (text) => Buffer.from(text, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();
export const latin1 = (text) => Buffer.from(text, "latin1");
