import { DATA_CLASSES } from './data-classes';
import { functions, missing, missingClasses, properties, type SystemClass, systemClass } from './declaration';
import { JSON_CLASSES } from './json-classes';

const LIFE_EVENTS = 'long Constructor(); long Destructor()';

const ROOTS = [
  systemClass('PowerObject', undefined, {
    properties: properties('readonly classdefinition ClassDefinition'),
    functions: [
      ...functions('string ClassName(); object TypeOf(); powerobject GetParent()'),
      ...functions('boolean PostEvent(string|trigevent event, long word?, value long?)'),
      ...functions('integer TriggerEvent(string|trigevent event, long word?, value long?)', { fires: ['*'] }),
      ...missing('unsupported', 'integer GetContextService'),
    ],
  }),
  systemClass('NonVisualObject', 'powerobject', { events: LIFE_EVENTS }),
  systemClass('Structure', 'powerobject'),
  { ...systemClass('PowerObject', 'powerobject'), name: 'function_object' },
  systemClass('Application', 'powerobject', {
    properties: properties(`
      string AppName DisplayName MicroHelpDefault DWMessageTitle ToolbarFrameTitle ToolbarSheetTitle ToolbarPopMenuText
      boolean ToolbarText ToolbarTips ToolbarUserControl RightToLeft FreeDBLibraries; integer DDETimeOut`),
    functions: missing('unsupported', 'integer SetLibraryList SetTransPool'),
    events: 'Open(string commandline); Close(); Idle(); SystemError()',
  }),
  systemClass('Message', 'nonvisualobject', {
    properties: properties(`
      long Handle LongParm WordParm ReturnValue; uint Number; double DoubleParm; string StringParm
      powerobject PowerObjectParm; boolean Processed`),
  }),
  systemClass('ErrorObject', 'nonvisualobject', {
    properties: properties('integer Number Line; string Text WindowMenu Object ObjectEvent'),
  }),
  systemClass('Environment', 'powerobject', {
    properties: properties(`
      charset CharSet; cputypes CPUType; ostypes OSType; pbtypes PBType; languageid Language; boolean Win16 MachineCode
      integer OSMajorRevision OSMinorRevision OSFixesRevision PBMajorRevision PBMinorRevision PBFixesRevision
      integer PBBuildNumber ProcessBitness; long ScreenWidth ScreenHeight NumberOfColors`),
  }),
  systemClass('Timing', 'nonvisualobject', {
    properties: properties('double Interval; boolean Running'),
    functions: [...functions('integer Stop()'), ...missing('unsupported', 'integer Start')],
    events: 'long Timer()',
  }),
].map((declared) => (declared.name === 'errorobject' ? { ...declared, name: 'error' } : declared));

const EXCEPTIONS = [
  systemClass('Throwable', 'nonvisualobject', {
    properties: properties('string Text'),
    functions: functions('string GetMessage(); SetMessage(string text)'),
  }),
  systemClass('Exception', 'throwable'),
  systemClass('RuntimeError', 'throwable', {
    properties: properties('integer Number Line; string ObjectName Class RoutineName'),
  }),
  ...['DivideByZeroError', 'NullObjectError', 'DWRuntimeError', 'PBXRuntimeError', 'CORBASystemException'].map((name) =>
    systemClass(name, 'runtimeerror'),
  ),
  systemClass('OLERuntimeError', 'runtimeerror', {
    properties: properties('string Description Source HelpFile; ulong HelpContext'),
  }),
];

const DATABASE = [
  systemClass('Transaction', 'nonvisualobject', {
    properties: properties(`
      string DBMS Database ServerName LogID LogPass UserID DBPass DBParm Lock SQLErrText SQLReturnData
      boolean AutoCommit; long SQLCode SQLDBCode SQLNRows`),
    functions: [
      ...functions('long DBHandle()', { nulls: 'never' }),
      ...functions('string SyntaxFromSQL(string sql, string presentation, ref string error)', { async: true }),
    ],
    events: `long DBError(long code, string sqlerrortext, string sqlsyntax)
      long SQLPreview(sqlfunction sqlfunc, string sqlsyntax)`,
  }),
  systemClass('DynamicStagingArea', 'nonvisualobject'),
  systemClass('DynamicDescriptionArea', 'nonvisualobject', {
    properties: properties('integer NumInputs NumOutputs; readonly parmtype InParmType[] OutParmType[]'),
    functions: functions(`
      integer SetDynamicParm(long index, any value); string GetDynamicString(long index)
      double GetDynamicNumber(long index); decimal GetDynamicDecimal(long index); date GetDynamicDate(long index)
      time GetDynamicTime(long index); datetime GetDynamicDateTime(long index)`),
  }),
];

const CODERS = [
  systemClass('CoderObject', 'nonvisualobject', {
    functions: functions(
      ['Base64', 'Base64Url', 'Hex', 'Url']
        .map((code) => `string ${code}Encode(blob data); blob ${code}Decode(string text)`)
        .join('\n'),
    ),
  }),
  systemClass('CrypterObject', 'nonvisualobject', {
    functions: [
      ...functions(`
        blob MD5(blob data); blob SHA(shaalgorithm algorithm, blob data)
        blob HMAC(hmacalgorithm algorithm, blob data, blob key)`),
      ...missing(
        'unsupported',
        `blob SymmetricEncrypt SymmetricDecrypt SymmetricGenerateKey AsymmetricEncrypt AsymmetricDecrypt AsymmetricSign
        integer AsymmetricGenerateKey AsymmetricVerifySign`,
      ),
    ],
  }),
];

const VISUAL = [
  ...missingClasses('screen', 'powerobject', 'graphicobject'),
  ...missingClasses('screen', 'graphicobject', 'window menu windowobject'),
  ...missingClasses('screen', 'menu', 'menucascade'),
  ...missingClasses('screen', 'windowobject', 'dragobject drawobject mdiclient'),
  ...missingClasses('screen', 'drawobject', 'line oval rectangle roundrectangle'),
  ...missingClasses(
    'screen',
    'dragobject',
    `animation checkbox commandbutton datepicker dropdownlistbox graph groupbox hprogressbar hscrollbar htrackbar inkedit
    inkpicture listbox listview monthcalendar multilineedit picture radiobutton ribbonbar richtextedit singlelineedit
    statictext tab treeview userobject vprogressbar vscrollbar vtrackbar webbrowser`,
  ),
  ...missingClasses('screen', 'commandbutton', 'picturebutton'),
  ...missingClasses('screen', 'dropdownlistbox', 'dropdownpicturelistbox'),
  ...missingClasses('screen', 'listbox', 'picturelistbox'),
  ...missingClasses('screen', 'multilineedit', 'editmask'),
  ...missingClasses('screen', 'picture', 'picturehyperlink'),
  ...missingClasses('screen', 'statictext', 'statichyperlink'),
  ...missingClasses('screen', 'powerobject', 'listviewitem treeviewitem graxis grdispattr'),
];

const OTHERS = [
  ...missingClasses('ole', 'dragobject', 'omcontrol olecontrol olecustomcontrol'),
  ...missingClasses('ole', 'powerobject', 'omobject omstorage omstream'),
  ...missingClasses('ole', 'omobject', 'oleobject oletxnobject', { events: LIFE_EVENTS }),
  ...missingClasses('ole', 'omstorage', 'olestorage'),
  ...missingClasses('ole', 'omstream', 'olestream'),
  ...missingClasses('dll', 'nonvisualobject', 'dotnetassembly dotnetobject'),
  ...missingClasses('windows', 'nonvisualobject', 'mailsession mailmessage mailrecipient mailfiledescription'),
  ...missingClasses(
    'unsupported',
    'nonvisualobject',
    `adoresultset compressorobject connection contextinformation contextkeyword corbaobject errorlogging extractorobject
    httpclient inet internetresult jaguarorb mlsync oauthclient oauthrequest pipeline profiling resourceresponse restclient
    resultset resultsets service tokenrequest tokenresponse tracefile tracetree transactionserver transport`,
  ),
  ...missingClasses('unsupported', 'powerobject', 'classdefinitionobject'),
  ...missingClasses(
    'unsupported',
    'classdefinitionobject',
    'typedefinition scriptdefinition variabledefinition variablecardinalitydefinition arraybounds enumerationitemdefinition',
  ),
  ...missingClasses('unsupported', 'typedefinition', 'enumerationdefinition simpletypedefinition'),
  systemClass('ClassDefinition', 'typedefinition', {
    properties: [
      ...properties(`
        readonly string Name DataTypeOf; readonly classdefinition Ancestor
        readonly boolean IsAutoinstantiate IsStructure IsSystemType`),
      ...properties(
        `string LibraryName; typecategory Category; boolean IsVisualType IsVariableLength
        classdefinition ParentClass NestedClassList[]; scriptdefinition ScriptList[]; variabledefinition VariableList[]`,
        'unsupported',
      ),
    ],
    functions: missing('unsupported', 'scriptdefinition FindMatchingFunction'),
  }),
];

export const SYSTEM_CLASSES: ReadonlyMap<string, SystemClass> = new Map(
  [ROOTS, EXCEPTIONS, DATABASE, DATA_CLASSES, JSON_CLASSES, CODERS, VISUAL, OTHERS]
    .flat()
    .map((declared) => [declared.name, declared]),
);

/** What the runtime's classes have beyond their declared members. A descendant's member needs another name. */
export const RESERVED_MEMBERS: ReadonlySet<string> = new Set([
  ...['constructor', 'toString', 'toJSON', 'valueOf', 'then', '__proto__'],
  ...['store', 'lastError', 'withFunctions', 'database', 'use'],
  ...['connect', 'disconnect', 'commit', 'rollback', 'execute', 'executeImmediate', 'selectInto', 'callRemote'],
  ...['prepare', 'describe', 'executeUsing'],
]);
