"""The elements and attributes of each version of HTML, and where an element may stand."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _table(rows: dict[str, str]) -> dict[str, frozenset[str]]:
    """A row may be for several names, and a name may be in several rows."""
    names = {name for row in rows for name in row.split()}
    return {
        name: _words(" ".join(words for row, words in rows.items() if name in row.split()))
        for name in names
    }


#: The elements of every version up to HTML 4.01 and XHTML 1.1.
CLASSIC = _words(
    "a abbr acronym address applet area b base basefont bdo big blockquote body br button caption "
    "center cite code col colgroup dd del dfn dir div dl dt em fieldset font form frame frameset "
    "h1 h2 h3 h4 h5 h6 head hr html i iframe img input ins isindex kbd label legend li link "
    "listing map menu meta nextid noframes noscript object ol optgroup option p param plaintext "
    "pre q rb rbc rp rt rtc ruby s samp script select small span strike strong style sub sup table "
    "tbody td textarea tfoot th thead title tr tt u ul var xmp"
)
#: All that the current standard names, the obsolete ones included.
CURRENT = CLASSIC | _words(
    "article aside audio bdi bgsound blink canvas data datalist details dialog embed figcaption "
    "figure footer header hgroup keygen main mark marquee math menuitem meter nav nobr noembed "
    "output picture progress search section selectedcontent slot source summary svg template time "
    "track video wbr"
)
#: The elements that the Strict DTDs leave out.
LOOSE = _words(
    "applet basefont center dir font frame frameset iframe isindex listing menu nextid noframes "
    "plaintext s strike u xmp"
)
BLOCKS = _words("blockquote center div dl fieldset form h1 h2 h3 h4 h5 h6 ol p pre table ul")
#: The elements that no version allows to hold a block.
INLINE = _words(
    "abbr b big cite code dfn em font h1 h2 h3 h4 h5 h6 i kbd label p q s samp small span strike "
    "strong sub sup tt u var"
)
#: Where these may stand directly, in any version. Edits and templates may hold anything.
PARENTS = _table({
    "li": "ul ol menu dir",
    "dd dt": "dl div",
    "option": "select optgroup datalist div",
    "param": "object applet",
})  # fmt: skip
#: Up to HTML 4.01 and XHTML 1.1.
HEAD_ONLY = _words("base link meta style title")
#: All that these may hold directly, in any version. They hold no text.
CHILDREN = _table({"ul ol": "li", "dl": "dt dd div", "ul ol dl": "script template ins del"})
#: And those of which the Strict DTDs say the same.
STRICT_CHILDREN = CHILDREN | _table({
    "body blockquote form noscript": f"{' '.join(BLOCKS)} address hr noscript script ins del",
})  # fmt: skip

#: The attributes that HTML 4 and XHTML 1 require.
REQUIRED = _table({
    "applet": "width height",
    "area img": "alt",
    "bdo": "dir",
    "form": "action",
    "img": "src",
    "meta": "content",
    "optgroup": "label",
    "script style": "type",
    "textarea": "rows cols",
})  # fmt: skip
#: Those that nearly every element has, and that are let pass on the few others.
COMMON = _words(
    "id class style title lang dir onclick ondblclick onmousedown onmouseup onmouseover "
    "onmousemove onmouseout onkeypress onkeydown onkeyup"
)
_STRICT = {
    "a area button input label select textarea": "onfocus onblur",
    "a area button input label legend textarea": "accesskey",
    "a area button input object select textarea": "tabindex",
    "a area": "href shape coords",
    "a button form img input map meta object param select textarea": "name",
    "a link": "charset href hreflang type rel rev",
    "area": "nohref alt",
    "base": "href",
    "blockquote q ins del": "cite",
    "body frameset": "onload onunload",
    "button input optgroup option select textarea": "disabled",
    "button input param": "type value",
    "col colgroup": "span width",
    "col colgroup tbody td tfoot th thead tr": "align char charoff valign",
    "form": "action method enctype accept accept-charset onsubmit onreset",
    "head": "profile",
    "html": "version",
    "img input": "src alt usemap ismap",
    "img object": "width height",
    "img": "longdesc",
    "input select textarea": "onchange",
    "input textarea": "readonly onselect inputmode",
    "input": "checked size maxlength accept",
    "ins del": "datetime",
    "label": "for",
    "link style": "media",
    "meta": "http-equiv content scheme",
    "object": "declare classid codebase data type codetype archive standby usemap",
    "optgroup option": "label",
    "option": "selected value",
    "param": "valuetype",
    "rt": "rbspan",
    "script style": "type",
    "script": "charset src defer event for",
    "select": "size multiple",
    "table": "summary width border frame rules cellspacing cellpadding datapagesize",
    "td th": "abbr axis headers scope rowspan colspan",
    "textarea": "rows cols",
}
_TRANSITIONAL = {
    "a area base form link": "target",
    "applet caption div h1 h2 h3 h4 h5 h6 hr iframe img input legend object p table": "align",
    "applet img object": "hspace vspace",
    "applet": "codebase archive code object alt name width height",
    "basefont font": "size color face",
    "body table td th tr": "bgcolor",
    "body": "background text link vlink alink",
    "br": "clear",
    "dir dl menu ol ul": "compact",
    "frame iframe": "longdesc name src frameborder marginwidth marginheight scrolling",
    "frame": "noresize",
    "frameset": "rows cols",
    "hr": "noshade size",
    "hr pre": "width",
    "iframe td th": "width height",
    "img object": "border",
    "isindex": "prompt",
    "li ol ul": "type",
    "li": "value",
    "ol": "start",
    "script": "language",
    "td th": "nowrap",
}
ATTRIBUTES, LOOSE_ATTRIBUTES = _table(_STRICT), _table(_TRANSITIONAL)
#: The attributes that take one of a few words, on whichever element.
VALUES = _table({
    "align": "left center right justify char top middle bottom",
    "clear": "left all right none",
    "dir": "ltr rtl",
    "method": "get post",
    "scope": "row col rowgroup colgroup",
    "scrolling": "yes no auto",
    "shape": "rect circle poly default",
    "valign": "top middle bottom baseline",
})  # fmt: skip
