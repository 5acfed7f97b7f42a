// A private two-node Slurm on 127.0.0.1, with its own ports, key and state. It needs no installed configuration.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, openSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** Only a guard against hanging: every wait is for something that can be seen. */
const PATIENCE_MS = 180_000;
/** Reads the daemons' process ids. When its input ends, even by the death of the test, it ends the jobs and then them. */
const REAPER = `
  daemons=$(cat)
  [ -n "$daemons" ] || exit
  scancel --partition=main
  for turn in $(seq 60); do [ -n "$(squeue --noheader)" ] || break; sleep 1; done
  kill -KILL $daemons`;

export async function until<T>(what: string, look: () => Promise<T> | T): Promise<NonNullable<T>> {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(200)) {
    const seen = await look();
    if (seen) return seen;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}

export class LoopbackSlurm {
  readonly home = realpathSync(mkdtempSync(join(tmpdir(), 'ariadne-slurm-')));
  private readonly daemons: ChildProcess[] = [];
  readonly env: NodeJS.ProcessEnv = {
    // Nothing from a surrounding cluster may steer these commands.
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^S(LURM|BATCH|QUEUE|CANCEL|INFO)_/.test(name)),
    ),
    PATH: `${process.env.PATH}${delimiter}/usr/sbin`,
    SLURM_CONF: join(this.home, 'slurm.conf'),
  };
  private readonly reaper = spawn('sh', ['-c', REAPER], {
    env: this.env,
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });

  async start(): Promise<void> {
    const { home } = this;
    chmodSync(home, 0o755);
    for (const name of ['state', 'spool']) mkdirSync(join(home, name));
    writeFileSync(join(home, 'munge.key'), randomBytes(1024), { mode: 0o600 });
    writeFileSync(this.env.SLURM_CONF, configuration(home, await freePorts(3)));
    const files = ['key-file=munge.key', 'socket=munge.sock', 'pid-file=munge.pid', 'seed-file=seed'];
    await this.launch('munged', '-F', '-f', ...files.map((file) => `--${file.replace('=', `=${home}/`)}`));
    await until('munge listens', () => existsSync(join(home, 'munge.sock')));
    await this.launch('slurmctld', '-D');
    for (const node of ['n1', 'n2']) await this.launch('slurmd', '-D', '-N', node);
    const states = () => this.run('sinfo', '--noheader', '--Node', '--format=%t').catch(() => '');
    await until('both nodes are idle', async () => (await states()) === 'idle\nidle');
  }

  async run(program: string, ...words: string[]): Promise<string> {
    return (await promisify(execFile)(program, words, { env: this.env, cwd: this.home })).stdout.trim();
  }

  async drained(): Promise<void> {
    await until('the queue is empty', async () => (await this.run('squeue', '--noheader')) === '');
  }

  async stop(): Promise<void> {
    this.reaper.stdin.end();
    const running = [this.reaper, ...this.daemons].filter(
      ({ exitCode, signalCode }) => (exitCode ?? signalCode) === null,
    );
    await Promise.all(running.map((child) => once(child, 'exit')));
  }

  remove(): void {
    rmSync(this.home, { recursive: true, force: true });
  }

  private async launch(program: string, ...words: string[]): Promise<void> {
    const log = openSync(join(this.home, 'daemons.log'), 'a');
    // Detached, so that Ctrl-C does not end them before their jobs.
    const daemon = spawn(program, words, {
      env: this.env,
      cwd: this.home,
      stdio: ['ignore', log, log],
      detached: true,
    });
    await once(daemon, 'spawn').catch(() => {
      throw new Error(`${program} is not installed. On Debian: apt-get install slurmctld slurmd slurm-client munge`);
    });
    this.daemons.push(daemon);
    this.reaper.stdin.write(`${daemon.pid}\n`);
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** A requeued job waits until its credential has expired, so that is made short. */
function configuration(home: string, [controller, ...nodes]: readonly number[]): string {
  const { username } = userInfo();
  return `ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=${controller}
SlurmUser=${username}
SlurmdUser=${username}
AuthType=auth/munge
AuthInfo=socket=${home}/munge.sock,cred_expire=15
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
MessageTimeout=60
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
MaxArraySize=8
ReturnToService=2
StateSaveLocation=${home}/state
SlurmdSpoolDir=${home}/spool/%n
SlurmctldPidFile=${home}/controller.pid
SlurmdPidFile=${home}/%n.pid
${nodes.map((port, i) => `NodeName=n${i + 1} NodeHostname=localhost NodeAddr=127.0.0.1 Port=${port} CPUs=1`).join('\n')}
PartitionName=main Nodes=n1,n2 Default=YES State=UP
`;
}
