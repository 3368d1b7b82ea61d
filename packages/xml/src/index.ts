export { isSchema, localName, XmlReader } from './reader';
