// sucrase keeps the types of its parser apart from the parser itself.
declare module 'sucrase/dist/parser' {
  export * from 'sucrase/dist/types/parser/index';
}

declare module 'sucrase/dist/parser/tokenizer/types' {
  export * from 'sucrase/dist/types/parser/tokenizer/types';
}
