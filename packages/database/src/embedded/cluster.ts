import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SetupError } from "../connection/setup-error.ts";
import { findBinaries, MAJOR_VERSION } from "./binaries.ts";
import { handOver, postgresUser, type SystemUser } from "./postgres-user.ts";

export interface Postmaster {
  pid: number;
  port: number;
}

const PASSWORD_FILE = "shorebook-password";
const LOG_FILE = "startup.log";

/** A PostgreSQL data folder, and the programs that act on it. */
export class Cluster {
  readonly folder: string;
  readonly #binaries: string;
  readonly #user: SystemUser | undefined;

  private constructor(folder: string, binaries: string, user: SystemUser | undefined) {
    this.folder = folder;
    this.#binaries = binaries;
    this.#user = user;
  }

  /** Opens the cluster in `folder`, creating it if there is none. */
  static async open(folder: string, { durable }: { durable: boolean }): Promise<Cluster> {
    const user = await postgresUser(folder);
    const binaries = await findBinaries(user);
    if (!existsSync(folder)) await new Cluster(`${folder}.new`, binaries, user).#create(folder, durable);
    const version = (await readFile(join(folder, "PG_VERSION"), "utf8")).trim();
    if (version !== MAJOR_VERSION) {
      throw new SetupError(
        `The data in ${folder} is from PostgreSQL ${version} and this Shorebook has ${MAJOR_VERSION}; take a backup with the Shorebook that wrote it, and restore that into an empty data folder.`,
      );
    }
    await handOver(folder, user);
    return new Cluster(folder, binaries, user);
  }

  async start(port: number): Promise<void> {
    // PostgreSQL will not start while its old process id belongs to a zombie or to some other program.
    if (!(await findPostmaster(this.folder))) await rm(join(this.folder, "postmaster.pid"), { force: true });
    await rm(join(this.folder, LOG_FILE), { force: true });
    const wait = ["--wait", "--timeout=600"];
    await this.#run("pg_ctl", ["start", ...wait, "--log", LOG_FILE, "-o", `-p ${port}`]);
  }

  async stop(): Promise<void> {
    if (await findPostmaster(this.folder)) await this.#run("pg_ctl", ["stop", "--wait", "--mode=fast"]);
  }

  /** Builds the cluster under a temporary name, so that an interrupted first start leaves nothing half made. */
  async #create(destination: string, durable: boolean): Promise<void> {
    await rm(this.folder, { recursive: true, force: true });
    await mkdir(join(this.folder, "data"), { recursive: true, mode: 0o700 });
    await writeFile(join(this.folder, PASSWORD_FILE), randomBytes(24).toString("hex"), {
      mode: 0o600,
      flush: true,
    });
    await handOver(this.folder, this.#user);
    await this.#run(
      "initdb",
      [
        ...["--username=shorebook", "--auth=scram-sha-256", `--pwfile=../${PASSWORD_FILE}`],
        ...["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
        ...serverSettings(durable).flatMap((setting) => ["--set", setting]),
        ...(durable ? [] : ["--no-sync"]),
      ],
      join(this.folder, "data"),
    );
    await rename(join(this.folder, PASSWORD_FILE), join(this.folder, "data", PASSWORD_FILE));
    await rename(join(this.folder, "data"), destination);
    await rm(this.folder, { recursive: true });
  }

  async #run(program: string, args: string[], folder = this.folder): Promise<void> {
    // `nobody` may be barred from the folders above this one, as in root's home. It is started inside the
    // folder, and Linux lets it name that folder without passing through them.
    const here = this.#user && process.platform === "linux" ? "/proc/self/cwd" : folder;
    const child = spawn(join(this.#binaries, program), [...args, "--pgdata", here], {
      ...this.#user,
      cwd: folder,
      stdio: ["ignore", "ignore", "pipe"],
      // Ctrl-C must reach the server alone, which stops the database once its requests are done.
      detached: true,
      windowsHide: true,
    });
    let complaint = "";
    child.stderr.on("data", (chunk: Buffer) => (complaint += chunk.toString()));
    const [code] = await once(child, "exit");
    child.stderr.destroy();
    if (code === 0) return;
    const reason = complaint.trim().split("\n")[0] || `${program} failed`;
    throw new SetupError(`The embedded PostgreSQL failed (${reason}); its logs are in ${folder}.`);
  }
}

function serverSettings(durable: boolean): string[] {
  return [
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "timezone=UTC",
    // One log for each day of the week, so that they never fill the disk; none holds users' values.
    "logging_collector=on",
    "log_filename=%a.log",
    "log_truncate_on_rotation=on",
    "log_error_verbosity=terse",
    ...(durable ? [] : ["fsync=off", "full_page_writes=off", "max_connections=300"]),
  ];
}

export async function clusterUrl(folder: string, port: number): Promise<string> {
  const password = await readFile(join(folder, PASSWORD_FILE), "utf8");
  return `postgresql://shorebook:${password}@127.0.0.1:${port}/postgres`;
}

/** The PostgreSQL process that is serving `folder`, if one is. */
export async function findPostmaster(folder: string): Promise<Postmaster | undefined> {
  const lines = (await readFile(join(folder, "postmaster.pid"), "utf8").catch(() => "")).split("\n");
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return pid > 0 && port > 0 && (await servesFolder(pid, folder)) ? { pid, port } : undefined;
}

async function servesFolder(pid: number, folder: string): Promise<boolean> {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0);
    if (!(await readFile(`/proc/${pid}/cmdline`, "utf8")).includes("postgres")) return false;
  } catch {
    return false;
  }
  // A copy of a running site's folder names the original's process. Where the system will not say which
  // folder a process works in, the process id has to be trusted.
  const [ours, theirs] = await Promise.all([stat(folder), stat(`/proc/${pid}/cwd`).catch(() => undefined)]);
  return !theirs || (theirs.dev === ours.dev && theirs.ino === ours.ino);
}
