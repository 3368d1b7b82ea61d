import { byName, functions, missing, type SystemFunction, type Traits } from './declaration';

/** The runtime spells a function in camel case. */
const exported = (text: string, traits?: Traits): SystemFunction[] =>
  functions(text, traits).map((overload) => {
    const camel = (name?: string) => name?.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
    return { ...overload, runtime: camel(overload.runtime), awaited: camel(overload.awaited) };
  });

const PASSES = { nulls: 'passes' } as const;

const COUNTING = `
  string Fill(string text, long length)
  string Left(string text, long length)
  long Len(string text)
  string Mid(string text, long start, long length?)
  long Pos(string text, string sought, long start?)
  string Replace(string text, long start, long length, string insert)
  string Right(string text, long length)`;

const TRIMMING = `
  string Trim(string text, boolean allSpaces?)
  string LeftTrim(string text, boolean allSpaces?)
  string RightTrim(string text, boolean allSpaces?)
  boolean Match(string text, string pattern)`;

const TEXT = [
  ...exported(COUNTING + TRIMMING, PASSES),
  // The A forms count bytes; the W forms are old names of the plain ones.
  ...exported(COUNTING.replaceAll('(', 'A('), PASSES),
  ...exported(COUNTING + TRIMMING, PASSES).map((overload) => ({ ...overload, name: `${overload.name}W` })),
  ...exported(
    `uint Asc(string text); integer AscA(string text)
    char Char(value value); char CharA(value value)
    long LastPos(string text, string sought, long length?)
    string Lower(string text); string Upper(string text); string WordCap(string text)
    string Reverse(string text); string Space(long length)`,
    PASSES,
  ),
];

const CONVERSIONS = [
  ...exported(
    `string String(string|numeric|boolean value, string format?)
    string String(real value, string format?) = realString
    string String(date|time|datetime value, string format?) = dateString
    string String(blob value, encoding encoding?)
    integer Integer(value value); byte Byte(value value)
    long Long(value value); long Long(uint low, uint high)
    longlong LongLong(value value); longlong LongLong(ulong low, ulong high)
    decimal Dec(value value) = decOf
    double Double(value value); real Real(value value)
    boolean IsNumber(string text); boolean IsDate(string text); boolean IsTime(string text)
    date Date(value value); date Date(long year, long month, long day)
    time Time(value value); time Time(long hour, long minute, long second, long microsecond?)
    datetime DateTime(value value, time time?)`,
    PASSES,
  ),
  ...exported('string String(any value, string format?); string String(any value, encoding encoding)'),
];

// Double comes first, so that an argument of type any keeps its fraction.
const ofEachNumberType = (text: string) =>
  ['double', 'long', 'ulong', 'longlong', 'decimal'].map((type) => text.replaceAll('#', type)).join('\n');

const NUMBERS = [
  ...exported(
    `${ofEachNumberType('# Abs(# n); # Ceiling(# n); # Max(# x, # y); # Min(# x, # y); # Mod(# x, # y)')}
    integer Int(numeric n); integer Sign(numeric n)
    double Sqrt(double n); double Exp(double n); double Log(double n); double LogTen(double n)
    double Sin(double n); double Cos(double n); double Tan(double n)
    double ASin(double n) = asin; double ACos(double n) = acos; double ATan(double n) = atan
    double Pi(double n); double Fact(double n); long Rand(long most); integer Randomize(long seed)
    integer IntHigh(long n); integer IntLow(long n)
    long RGB(long red, long green, long blue) = rgb`,
    PASSES,
  ),
  ...exported('decimal Round(numeric n, integer places); decimal Truncate(numeric n, integer places)'),
];

const DATES = [
  ...exported(
    `integer Year(date|datetime date); integer Month(date|datetime date); integer Day(date|datetime date)
    integer DayNumber(date|datetime date); string DayName(date|datetime date)
    integer Hour(time|datetime time); integer Minute(time|datetime time); integer Second(time|datetime time)
    long DaysAfter(date|datetime from, date|datetime to); long SecondsAfter(time from, time to)
    date RelativeDate(date|datetime date, long days); time RelativeTime(time time, long seconds)`,
    PASSES,
  ),
  ...exported('date Today(); time Now(); long Cpu()', { nulls: 'never' }),
];

const BLOBS = [
  ...exported(
    `long Len(blob data); long LenA(blob data); long LenW(blob data) = len
    blob Blob(string text, encoding encoding?); blob Blob(byte bytes[]); blob Blob(blob|any value, encoding encoding?)
    blob BlobMid(blob data, long start, long length?)
    string FromAnsi(blob data); string FromUnicode(blob data); blob ToAnsi(string text); blob ToUnicode(string text)`,
    PASSES,
  ),
  ...exported(`
    ulong BlobEdit(ref blob data, long start, any value, encoding encoding?)
    integer GetByte(blob data, long position, ref byte value)
    integer SetByte(ref blob data, long position, byte value)
    any GetByteArray(blob data)`),
];

const FILES = exported(
  `integer FileOpen(string file, filemode mode?, fileaccess access?, filelock lock?, writemode writeMode?, encoding encoding?)
  integer FileClose(long handle)
  integer FileRead(long handle, ref string text); integer FileRead(long handle, ref blob data) = fileReadBlob
  long FileReadEx(long handle, ref string text); long FileReadEx(long handle, ref blob data, long length?) = fileReadBlobEx
  integer FileWrite(long handle, string|blob data); long FileWriteEx(long handle, string|blob data, long length?)
  long FileSeek(long handle, long position, seektype origin?)
  longlong FileSeek64(long handle, longlong position, seektype origin?)
  boolean FileExists(string file); boolean FileDelete(string file)
  long FileLength(string file); longlong FileLength64(string file)
  integer FileCopy(string source, string target, boolean replace?); integer FileMove(string source, string target)
  encoding FileEncoding(string file)
  boolean DirectoryExists(string folder); integer CreateDirectory(string folder); integer RemoveDirectory(string folder)
  integer ChangeDirectory(string folder)
  string ProfileString(string file, string section, string key, string otherwise)
  integer ProfileInt(string file, string section, string key, long otherwise)
  integer SetProfileString(string file, string section, string key, string value)
  integer Sleep(double seconds)`,
  { async: true },
);

const OBJECTS = [
  ...exported(
    `boolean IsNull(value value)
    application GetApplication(); string GetCurrentDirectory()
    integer GetEnvironment(ref environment environment)
    long GarbageCollectGetTimeLimit(); long GarbageCollectSetTimeLimit(long milliseconds); string CommandParm()
    GarbageCollect(); DebugBreak(); boolean Yield() = yieldToEvents; integer Beep(long times)
    pointer SetPointer(pointer|string pointer)`,
    { nulls: 'never' },
  ),
  ...exported(`
    integer SetNull(ref any variable); boolean IsValid(value object)
    string ClassName(any value); object TypeOf(powerobject object)
    long UpperBound(array array); long UpperBound(array array, long dimension)
    long LowerBound(array array); long LowerBound(array array, long dimension)
    long UpperBound(any array, long dimension?); long LowerBound(any array, long dimension?)
    integer MessageBox(value title, value text, icon icon?, button buttons?, long preset?)
    boolean PostEvent(powerobject object, string|trigevent event, long word?, value long?)
    classdefinition FindClassDefinition(string name, string libraries[]?)
    integer PopulateError(long number, string text)`).map((overload) =>
    /Bound$/.test(overload.name) && overload.parameters[0]?.type === 'array' ? { ...overload, ...PASSES } : overload,
  ),
  ...exported('integer TriggerEvent(powerobject object, string|trigevent event, long word?, value long?)', {
    fires: ['*'],
  }),
  ...exported('integer SignalError(long number?, string text?)', { fires: ['systemerror'] }),
];

const WITHOUT_IMPLEMENTATION = [
  ...missing(
    'screen',
    `integer Open OpenWithParm OpenSheet OpenSheetWithParm OpenSheetAsDocument OpenSheetDocked OpenSheetInTabGroup
    integer OpenSheetWithParmAsDocument OpenSheetWithParmDocked OpenSheetWithParmInTabGroup Close CloseWithReturn
    integer PixelsToUnits UnitsToPixels GetFileOpenName GetFileSaveName GetFolder ChooseColor ShowHelp ShowPopupHelp
    integer Timer Idle SetFocus SetRedraw Show Hide ApplyTheme
    integer Print PrintBitmap PrintCancel PrintClose PrintDataWindow PrintDefineFont PrintLine PrintOval PrintPage
    integer PrintRect PrintRoundRect PrintScreen PrintSend PrintSetFont PrintSetPrinter PrintSetSpacing PrintSetup
    integer PrintSetupPrinter PrintText PrintWidth PrintX PrintY
    long Handle Send PrintOpen; boolean KeyDown Post; graphicobject GetFocus; dragobject DraggedObject
    string Clipboard PrintGetPrinter PrintGetPrinters GetTheme`,
  ),
  ...missing(
    'windows',
    `integer Run RegistryGet RegistrySet RegistryDelete RegistryKeys RegistryValues Restart
    integer CloseChannel ExecRemote GetCommandDDE GetCommandDDEOrigin GetDataDDE GetDataDDEOrigin GetRemote RespondRemote
    integer SetDataDDE SetRemote StartHotLink StartServerDDE StopHotLink StopServerDDE; long OpenChannel`,
  ),
  ...missing(
    'unsupported',
    `integer LibraryCreate LibraryDelete LibraryImport AddToLibraryList SetLibraryList
    string LibraryDirectory LibraryDirectoryEx LibraryExport GetLibraryList
    scriptdefinition FindFunctionDefinition; typedefinition FindTypeDefinition
    errorreturn SharedObjectRegister SharedObjectGet SharedObjectUnregister SharedObjectDirectory
    errorreturn TraceOpen TraceClose TraceBegin TraceEnd TraceEnableActivity TraceDisableActivity TraceUser TraceError
    long XMLParseFile XMLParseString
    boolean IsAllArabic IsAllHebrew IsAnyArabic IsAnyHebrew IsArabic IsHebrew IsArabicAndNumbers IsHebrewAndNumbers
    boolean IsPowerClientApp IsPowerServerApp IsPBApp`,
  ),
];

/** Each function's overloads, by lower-case name. */
export const SYSTEM_FUNCTIONS: ReadonlyMap<string, readonly SystemFunction[]> = byName(
  [TEXT, CONVERSIONS, NUMBERS, DATES, BLOBS, FILES, OBJECTS, WITHOUT_IMPLEMENTATION].flat(),
);
