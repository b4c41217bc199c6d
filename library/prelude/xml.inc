-- XML.

-- A node: an element, text, a CDATA section or a processing instruction.
import type XML = "orc.lib.xml.XMLType"

-- The root element of a document. Comments are dropped, and CDATA joins the text around it.
import site ReadXML = "orc.lib.xml.ReadXML"

-- The markup of a node.
import site WriteXML = "orc.lib.xml.WriteXML"

-- The element with a tag, attributes and children; as a pattern, it omits namespaces and the tag's prefix.
import site XMLElement = "orc.lib.xml.XMLElementSite"

-- The node that holds this text; also a pattern.
import site XMLText = "orc.lib.xml.XMLTextSite"

-- The CDATA section that holds this text; also a pattern.
import site XMLCData = "orc.lib.xml.XMLCDataSite"

-- Gives its argument if that is a node, and otherwise halts.
import site IsXML = "orc.lib.xml.IsXMLSite"

-- Builds an element, making text of children that are not nodes; the pattern `xml(tag, child)` tries every child.
val xml =
  def asNode(item :: Top) = IsXML(item) ; XMLText("" + item)
  def textOf(node :: XML) = (node >XMLText(text)> text) ; (node >XMLCData(text)> text)
  def asChild(node :: XML) :: Top = textOf(node) ; (node >XMLElement(_, _, _)> node)
  def build(tag :: String, items :: List[Top]) = XMLElement(tag, {. .}, map(asNode, items))
  def visit(node :: XML) :: Top =
    textOf(node) | node >XMLElement(tag, _, children)> each(children) >child> (tag, asChild(child))
  {. apply = build, unapply = visit .}

-- Adds attributes to an element, or replaces them; the pattern `xattr(bare, attributes)` splits them off.
import site xattr = "orc.lib.xml.XMLAttributesSite"
