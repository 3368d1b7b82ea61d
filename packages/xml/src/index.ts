export { isSchema, localName, XmlReader } from './reader';
export { elementsAt, readXmlTree, type XmlElement } from './tree';
