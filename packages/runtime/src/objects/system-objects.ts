import type { Awaitable } from '../base/steps';
import { type EventResult, type Handle, NonVisualObject, PowerObject } from './power-object';

export class Application extends PowerObject {
  static override readonly systemName: string = 'Application';
  AppName: string | null = '';
  DisplayName: string | null = '';
  MicroHelpDefault: string | null = 'Ready';
  DWMessageTitle: string | null = 'DataWindow Error';
  ToolbarFrameTitle: string | null = '';
  ToolbarSheetTitle: string | null = '';
  ToolbarPopMenuText: string | null = '';
  ToolbarText: boolean | null = false;
  ToolbarTips: boolean | null = true;
  ToolbarUserControl: boolean | null = true;
  RightToLeft: boolean | null = false;
  FreeDBLibraries: boolean | null = false;
  DDETimeOut: number | null = 0;

  on_open?(commandline: string | null): Awaitable<void>;
  on_close?(): Awaitable<void>;
  on_idle?(): Awaitable<void>;
  on_systemerror?(): Awaitable<void>;
}

export class Message extends NonVisualObject {
  static override readonly systemName: string = 'Message';
  Handle: number | null = 0;
  Number: number | null = 0;
  WordParm: number | null = 0;
  LongParm: number | null = 0;
  DoubleParm: number | null = 0;
  StringParm: string | null = '';
  PowerObjectParm: Handle<PowerObject> = undefined;
  Processed: boolean | null = false;
  ReturnValue: number | null = 0;
}

/** PowerScript's `error`. */
export class ErrorObject extends NonVisualObject {
  static override readonly systemName: string = 'Error';
  Number: number | null = 0;
  Line: number | null = 0;
  Text: string | null = '';
  WindowMenu: string | null = '';
  Object: string | null = '';
  ObjectEvent: string | null = '';
}

/** The same on every machine: a 64-bit PowerBuilder 2022 on Windows 10, with no screen. */
export class Environment extends PowerObject {
  static override readonly systemName: string = 'Environment';
  CharSet: string | null = 'CharSetUnicode!';
  CPUType: string | null = 'Pentium!';
  OSType: string | null = 'WindowsNT!';
  PBType: string | null = 'Enterprise!';
  Language: string | null = 'LanguageEnglish!';
  Win16: boolean | null = false;
  MachineCode: boolean | null = false;
  OSMajorRevision: number | null = 10;
  OSMinorRevision: number | null = 0;
  OSFixesRevision: number | null = 0;
  PBMajorRevision: number | null = 22;
  PBMinorRevision: number | null = 0;
  PBFixesRevision: number | null = 0;
  PBBuildNumber: number | null = 0;
  ProcessBitness: number | null = 64;
  ScreenWidth: number | null = 0;
  ScreenHeight: number | null = 0;
  NumberOfColors: number | null = 0;
}

/** It cannot be started: a session ends with its call. */
export class Timing extends NonVisualObject {
  static override readonly systemName: string = 'Timing';
  Interval: number | null = 0;
  Running: boolean | null = false;

  on_timer?(): EventResult;

  Stop(): number | null {
    return 1;
  }
}
