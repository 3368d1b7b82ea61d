import { words } from './declaration';
import { HEADLESS_CLASSES } from './windows';

const LETTERS_AND_DIGITS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const numbered = (prefix: string, first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => prefix + (first + at)).join(' ');

/** The values of each enumeration, without their `!`. The first is a variable's initial value. */
const VALUES: Record<string, string> = {
  dwbuffer: 'Primary Delete Filter',
  dwitemstatus: 'NotModified DataModified New NewModified',
  dwconflictresolution: 'FailOnAnyConflict AllowPartialChanges',
  sqlpreviewfunction: 'PreviewFunctionRetrieve PreviewFunctionReselectRow PreviewFunctionUpdate',
  sqlpreviewtype: 'PreviewSelect PreviewInsert PreviewDelete PreviewUpdate',
  sqlfunction: 'SQLDBInsert SQLDBUpdate SQLDBDelete SQLDBSelect SQLDBProcedure SQLDBRPC SQLDBOthers',
  saveastype: `Excel Text CSV SYLK WKS WK1 DIF dBASE2 dBASE3 SQLInsert Clipboard PSReport WMF HTMLTable Excel5 XML XSLFO
    PDF Excel8 EMF XLSX XLSB`,
  encoding: 'EncodingANSI EncodingUTF8 EncodingUTF16LE EncodingUTF16BE',
  filemode: 'LineMode StreamMode TextMode',
  fileaccess: 'Read Write',
  filelock: 'LockReadWrite LockRead LockWrite Shared',
  writemode: 'Append Replace',
  seektype: 'FromBeginning FromCurrent FromEnd',
  icon: 'Information StopSign Exclamation Question None',
  button: 'OK OKCancel YesNo YesNoCancel RetryCancel AbortRetryIgnore',
  pointer:
    'Arrow Cross Beam HourGlass SizeNS SizeNESW SizeWE SizeNWSE UpArrow Size Icon AppStarting Help HyperLink NoPointer',
  parmtype: `TypeUnknown TypeBoolean TypeByte TypeDate TypeDateTime TypeDecimal TypeDouble TypeInteger TypeLong
    TypeLongLong TypeReal TypeString TypeTime TypeUInt TypeULong`,
  jsonitemtype: 'JsonStringItem JsonNumberItem JsonBooleanItem JsonNullItem JsonObjectItem JsonArrayItem',
  shaalgorithm: 'SHA1 SHA224 SHA256 SHA384 SHA512 SHA3_224 SHA3_256 SHA3_384 SHA3_512',
  hmacalgorithm: `HMACMD5 HMACSHA1 HMACSHA224 HMACSHA256 HMACSHA384 HMACSHA512 HMACSHA3_224 HMACSHA3_256 HMACSHA3_384
    HMACSHA3_512`,
  exceptionaction: 'ExceptionFail ExceptionIgnore ExceptionRetry ExceptionSubstituteReturnValue',
  errorreturn: `Success TraceStartedError TraceNotStartedError TraceNoMoreNodes FileCloseError FileOpenError FileReadError
    FileWriteError FileNotOpenError FileAlreadyOpenError FileInvalidFormatError FileNotSetError EventNotExistError
    EventWrongPrototypeError ModelNotExistsError ModelExistsError EnterpriseOnlyFeature SharedObjectNotExistsError
    SharedObjectExistsError SharedObjectCreateInstanceError SharedObjectCreatePBSessionError SourcePBLError
    FeatureNotSupportedError`,
  charset: 'CharSetAnsi CharSetUnicode CharSetDBCS CharSetDBCSJapanese',
  cputypes: 'Pentium i286 i386 i486 Alpha Hppa m68000 m68020 m68030 m68040 Mips PowerPC RS6000 Sparc',
  ostypes: 'WindowsNT Windows AIX HPUX Macintosh OSF1 Sol2',
  pbtypes: 'Enterprise Desktop',
  languageid: `LanguageNeutral LanguageEnglish LanguageSpanish LanguageFrench LanguageGerman LanguageItalian
    LanguagePortuguese LanguageDutch LanguageChinese LanguageJapanese LanguageKorean`,
  trigevent: `Clicked Constructor Destructor Activate Close CloseQuery DBError Deactivate DoubleClicked DragDrop DragEnter
    DragLeave DragWithin EditChanged GetFocus Hide Idle ItemChanged ItemError ItemFocusChanged Key LoseFocus Modified
    MouseDown MouseMove MouseUp Moved Open Other PrintEnd PrintPage PrintStart RButtonDown Resize RetrieveEnd RetrieveRow
    RetrieveStart RowFocusChanged ScrollHorizontal ScrollVertical Selected SelectionChanged Show SQLPreview SystemError
    SystemKey Timer UpdateEnd UpdateStart`,
  registryvaluetype: 'RegString RegExpandString RegBinary RegULong RegULongBigEndian RegLink RegMultiString',
  alignment: 'Left Center Right Justify',
  border: 'NoBorder ShadowBox Box ResizeBorder Underline Lowered Raised',
  borderstyle: 'StyleBox StyleLowered StyleRaised StyleShadowBox',
  band: 'Detail Header Footer',
  arrangeopen: 'Cascaded Layered Original',
  arrangetypes: 'Cascade Icons Layer Tile TileHorizontal',
  converttype: 'XUnitsToPixels YUnitsToPixels XPixelsToUnits YPixelsToUnits',
  dragmodes: 'Begin Cancel End',
  fillpattern: 'Solid BDiagonal Diamond FDiagonal Horizontal Square Vertical',
  fontcharset: 'ANSI DefaultCharSet ChineseBig5 Hangeul OEM ShiftJIS Symbol',
  fontfamily: 'AnyFont Decorative Modern Roman Script Swiss',
  fontpitch: 'Default Fixed Variable',
  helpcommand: 'Index Keyword Topic Finder',
  libdirtype:
    'DirAll DirApplication DirDataWindow DirFunction DirMenu DirPipeline DirProject DirQuery DirStructure DirUserObject DirWindow',
  libexporttype: `ExportApplication ExportDataWindow ExportFunction ExportMenu ExportPipeline ExportProject ExportQuery
    ExportStructure ExportUserObject ExportWindow`,
  linestyle: 'Continuous Dash DashDot DashDotDot Dot Transparent',
  maskdatatype: 'StringMask DateMask DateTimeMask DecimalMask NumericMask TimeMask',
  rowfocusind: 'Off FocusRect Hand',
  setpostype: 'Behind ToTop ToBottom TopMost NoTopMost',
  textcase: 'AnyCase Lower Upper',
  toolbaralignment: 'AlignAtTop AlignAtBottom AlignAtLeft AlignAtRight Floating',
  treenavigation: `RootTreeItem NextTreeItem PreviousTreeItem ParentTreeItem ChildTreeItem FirstVisibleTreeItem
    NextVisibleTreeItem PreviousVisibleTreeItem CurrentTreeItem DropHighlightTreeItem`,
  windowstate: 'Normal Maximized Minimized',
  windowtype: 'Main Child MDI MDIHelp Popup Response',
  // Scripts only hand these on, so a value that is not listed needs no spelling of ours.
  ...Object.fromEntries(
    words(`accessiblerole:DefaultRole argcallingconvention:ByReferenceArgument
      clipboardformat:ClipFormatText connectprivilege:ConnectPrivilege datetimeformat:DtfLongDate direction:DirectionUp
      displaysizemode:InkPicNormal filetype:FileTypeRichText graxisdatatype:AdtDefault grcolortype:Foreground
      grdatatype:xValue grgraphtype:AreaGraph grlegendtype:NoLegend grobjecttype:TypeGraph grresettype:All
      grroundtotype:RndDefault grscaletype:Linear grscalevalue:Actual grsorttype:Unsorted grsymboltype:NoSymbol
      grtictype:NoTic htickmarks:HTicksOnBottom libimporttype:ImportDataWindow listviewview:ListViewLargeIcon
      location:AtBottom mailfiletype:mailAttach maillogonoption:mailNewSession mailreadoption:mailEntireMessage
      mailrecipienttype:mailTo mailreturncode:mailReturnSuccess menuitemtype:MenuItemTypeNormal
      menumergeoption:Exclude menustyle:TraditionalMenu metadatatype:XMLNone omactivatetype:InPlace
      omactivation:ActivateOnDoubleClick omcontentsallowed:ContainsAny omdisplaytype:DisplayAsContent
      omlinkupdateoptions:LinkUpdateAutomatic paragraphsetting:Indent pdfmethod:Distill
      richtexttoolbaractivation:RichTextToolbarActivationOnEdit savemetadata:MetaDataInternal scriptkind:ScriptEvent
      sizemode:Clip spacing:Spacing1 stgreadmode:stgReadWrite stgsharemode:stgExclusive tabposition:TabsOnTop
      textstyle:Bold toolbarstyle:TraditionalToolbar typecategory:SimpleType userobjects:CustomVisual
      varaccess:Private variablecardinalitytype:ScalarType variablekind:VariableGlobal vtextalign:Top
      vtickmarks:VTicksOnRight weekday:Sunday`).map((pair) => pair.split(':')),
  ),
  keycode: `KeyNull KeyLeftButton KeyMiddleButton KeyRightButton KeyBack KeyTab KeyEnter KeyShift KeyControl KeyAlt KeyPause
    KeyCapsLock KeyEscape KeySpaceBar KeyPageUp KeyPageDown KeyEnd KeyHome KeyLeftArrow KeyUpArrow KeyRightArrow
    KeyDownArrow KeyPrintScreen KeyInsert KeyDelete KeyMultiply KeyAdd KeySubtract KeyDecimal KeyDivide KeyNumLock
    KeyScrollLock KeyQuote KeyEqual KeyComma KeyDash KeyPeriod KeySlash KeyBackQuote KeyLeftBracket KeyBackSlash
    KeyRightBracket KeySemiColon ${LETTERS_AND_DIGITS.map((key) => `Key${key}`).join(' ')}
    ${numbered('KeyF', 1, 12)} ${numbered('KeyNumpad', 0, 9)}`,
  // What TypeOf gives: a system class's name.
  object: [...HEADLESS_CLASSES.values()]
    .map(({ name, runtime }) =>
      runtime?.toLowerCase() === name ? runtime : name.replace(/^./, (c) => c.toUpperCase()),
    )
    .join(' '),
};

export const ENUMERATIONS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(VALUES).map(([name, values]) => [name, words(values).map((value) => `${value}!`)]),
);

export interface EnumeratedValue {
  readonly spelling: string;
  /** A few values belong to more than one. */
  readonly enumerations: readonly string[];
}

const values = new Map<string, EnumeratedValue>();
for (const [enumeration, spellings] of ENUMERATIONS) {
  for (const spelling of spellings) {
    const others = values.get(spelling.toLowerCase())?.enumerations ?? [];
    values.set(spelling.toLowerCase(), { spelling, enumerations: [...others, enumeration] });
  }
}

/** By the lower-case value, with its `!`. */
export const ENUMERATED_VALUES: ReadonlyMap<string, EnumeratedValue> = values;
