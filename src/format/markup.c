#include "format/markup.h"

#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <limits.h>
#include <pthread.h>

#include "base/memory.h"

enum {
    MARKUP_MAX_NODES = 1 << 25
};

typedef struct {
    Tree *document;
    MarkupSyntax syntax;
    xmlParserCtxtPtr parser;
    Buffer text;   /* since the last tag */
    uint32_t line; /* of the last tag, or where that text starts */
    ct_status status;
    ct_error *error;
} Markup;

static Markup *markup_of(void *parser)
{
    return ((xmlParserCtxtPtr)parser)->_private;
}

static uint32_t current_line(const Markup *markup)
{
    return (uint32_t)MAX(xmlSAX2GetLineNumber(markup->parser), 1);
}

static Span without_prefix(Span name)
{
    const char *colon = memchr(name.start, ':', span_length(name));
    return (Span){colon == NULL ? name.start : colon + 1, name.end};
}

static ct_status add_copy(Markup *markup, NodeKind kind, Span text, Span name)
{
    Node node = {.kind = (uint8_t)kind, .text = text, .line = markup->line};
    TRY(tree_keep(markup->document, &node.text, markup->error));
    if (!span_is_empty(name)) {
        TRY(tree_keep(markup->document, &name, markup->error));
    }
    return (kind == NODE_OBJECT ? tree_open : tree_add)(markup->document, node, name,
                                                        markup->error);
}

static ct_status end_text(Markup *markup)
{
    TRY(buffer_status(&markup->text, markup->error));
    if (markup->text.length > 0) {
        TRY(add_copy(markup, NODE_REMARK, span_of(markup->text.bytes), (Span){0}));
        buffer_reset(&markup->text);
    }
    markup->line = current_line(markup);
    return CT_OK;
}

/* libxml2, told to replace no entities, hands over each & of an XML attribute as "&#38;". */
static ct_status add_attribute(Markup *markup, const char *name, const char *value)
{
    for (const char *at; (at = strstr(value, "&#38;")) != NULL; value = at + strlen("&#38;")) {
        buffer_add(&markup->text, value, (size_t)(at + 1 - value));
    }
    buffer_add(&markup->text, value, strlen(value));
    TRY(buffer_status(&markup->text, markup->error));
    TRY(add_copy(markup, NODE_CELL, span_of(buffer_text(&markup->text)), span_of(name)));
    buffer_reset(&markup->text);
    return CT_OK;
}

static ct_status open_element(Markup *markup, const char *name, const xmlChar **attributes)
{
    TRY(end_text(markup));
    if (markup->document->depth > TREE_MAX_DEPTH) {
        return FAIL_AT(markup->error, CT_ERROR_LIMIT, &markup->document->text, markup->line,
                       "elements are nested more than %d deep", TREE_MAX_DEPTH);
    }
    TRY(add_copy(markup, NODE_OBJECT, without_prefix(span_of(name)), (Span){0}));
    for (; attributes != NULL && attributes[0] != NULL; attributes += 2) {
        const char *key = (const char *)attributes[0];
        TRY(add_attribute(markup, key, attributes[1] == NULL ? key : (const char *)attributes[1]));
    }
    return CT_OK;
}

static void on_start(void *parser, const xmlChar *name, const xmlChar **attributes)
{
    Markup *markup = markup_of(parser);
    if (markup->status == CT_OK) {
        markup->status = open_element(markup, (const char *)name, attributes);
    }
    if (markup->status != CT_OK) {
        xmlStopParser(parser);
    }
}

static void on_end(void *parser, const xmlChar *name)
{
    (void)name;
    Markup *markup = markup_of(parser);
    if (markup->status == CT_OK && markup->document->depth > 1) {
        markup->status = end_text(markup);
        tree_close(markup->document);
    }
}

static void on_text(void *parser, const xmlChar *bytes, int length)
{
    Markup *markup = markup_of(parser);
    if (markup->text.length == 0) { /* the parser stands at the end of these bytes */
        markup->line = current_line(markup);
        for (int i = 0; i < length; i++) {
            markup->line -= bytes[i] == '\n' && markup->line > 1;
        }
    }
    buffer_add(&markup->text, (const char *)bytes, (size_t)length);
}

/* An entity can name another file, or multiply itself. */
static void refuse_declaration(void *parser, const char *what)
{
    Markup *markup = markup_of(parser);
    markup->status =
        FAIL_AT(markup->error, CT_ERROR_INPUT, &markup->document->text, current_line(markup),
                "the file declares %s, which is not read: save it without its DOCTYPE", what);
    xmlStopParser(parser);
}

static void on_entity(void *parser, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id,
                      xmlChar *value) /* NOLINT(readability-non-const-parameter) */
{
    (void)name, (void)type, (void)public_id, (void)system_id, (void)value;
    refuse_declaration(parser, "an entity");
}

static void on_attribute_list(void *parser, const xmlChar *element, const xmlChar *name, int type,
                              int rule, const xmlChar *value, xmlEnumerationPtr choices)
{
    (void)element, (void)name, (void)type, (void)rule, (void)value;
    xmlFreeEnumeration(choices);
    refuse_declaration(parser, "a list of attributes");
}

#if LIBXML_VERSION >= 21200
typedef const xmlError *Complaint;
#else
typedef xmlError *Complaint;
#endif

/* HTML is read as browsers read it, errors and all, unless the parser gives up. */
static void on_error(void *context, Complaint complaint)
{
    Markup *markup = context;
    const bool is_xml = markup->syntax == MARKUP_XML;
    if (markup->status != CT_OK || complaint->level < (is_xml ? XML_ERR_ERROR : XML_ERR_FATAL)) {
        return;
    }
    const char *cause = complaint->message == NULL ? "out of memory" : complaint->message;
    markup->status = FAIL_AT(
        markup->error, complaint->code == XML_ERR_NO_MEMORY ? CT_ERROR_MEMORY : CT_ERROR_INPUT,
        &markup->document->text, (uint64_t)MAX(complaint->line, 1), "the %s is damaged: %.*s",
        is_xml ? "XML" : "HTML", (int)strcspn(cause, "\n"), cause);
}

/* With no handlers for them, the parser neither loads a DTD nor looks an entity up.  The limits on
 * size and depth are ours, so its own are lifted. */
static void parse(Markup *markup, Span content)
{
    xmlParserCtxtPtr parser = markup->parser;
    parser->_private = markup;
    *parser->sax = (xmlSAXHandler){.startElement = on_start,
                                   .endElement = on_end,
                                   .characters = on_text,
                                   .ignorableWhitespace = on_text,
                                   .cdataBlock = on_text,
                                   .entityDecl = on_entity,
                                   .attributeDecl = on_attribute_list,
                                   .initialized = 1};
    const int options = XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC;
    const int size = (int)span_length(content);
    xmlFreeDoc(markup->syntax == MARKUP_XML
                   ? xmlCtxtReadMemory(parser, content.start, size, NULL, NULL, options)
                   : htmlCtxtReadMemory(parser, content.start, size, NULL, "UTF-8", options));
}

ct_status markup_read(Tree *document, Span content, MarkupSyntax syntax, const char *name,
                      ct_error *error)
{
    TRY(tree_init(document, name, (TreeLimits){.nodes = MARKUP_MAX_NODES}, error));
    TRY(text_check_size(&document->text, span_length(content), INT_MAX, error));
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    (void)pthread_once(&once, xmlInitParser);

    /* The default handler prints.  Each thread has its own, and the caller's is put back. */
    Markup markup = {.document = document, .syntax = syntax, .line = 1, .error = error};
    const xmlStructuredErrorFunc old_handler = xmlStructuredError;
    void *old_context = xmlStructuredErrorContext;
    xmlSetStructuredErrorFunc(&markup, on_error);
    markup.parser = syntax == MARKUP_XML ? xmlNewParserCtxt() : htmlNewParserCtxt();
    if (markup.parser == NULL) {
        markup.status = FAIL_MEMORY(error);
    } else {
        parse(&markup, content);
        markup.status = markup.status == CT_OK ? end_text(&markup) : markup.status;
        xmlFreeParserCtxt(markup.parser);
    }
    xmlSetStructuredErrorFunc(old_context, old_handler);
    buffer_clear(&markup.text);
    while (document->depth > 0) {
        tree_close(document);
    }
    return markup.status;
}

Span markup_first_element(Span content)
{
    content = span_trim(content);
    while (span_skip(&content, "<") && !span_is_empty(content)) {
        if (*content.start != '!' && *content.start != '?') {
            const char *end = content.start;
            while (end < content.end && (is_alphanumeric(*end) || *end == ':')) {
                end++;
            }
            const bool is_tag = is_letter(*content.start) && end < content.end &&
                                (is_blank(*end) || strchr("/>-_", *end) != NULL);
            return is_tag ? without_prefix((Span){content.start, end}) : span_of("");
        }
        const char *after =
            span_starts_with(content, "!--") ? span_find(content, "-->") : content.start;
        const char *next = after == NULL ? NULL : span_find((Span){after, content.end}, "<");
        content.start = next == NULL ? content.end : next;
    }
    return span_of("");
}

bool markup_is_among(const Node *node, const char *words)
{
    while (node->kind == NODE_OBJECT && *words != '\0') {
        const Span word = {words, words + strcspn(words, " ")};
        if (span_equals(word, node->text)) {
            return true;
        }
        words = word.end + (*word.end == ' ');
    }
    return false;
}

static Node *first_from(Node *from, const Node *end, const char *name)
{
    while (from < end && !markup_is(from, name)) {
        from = node_end(from);
    }
    return from < end ? from : NULL;
}

Node *markup_child(Node *parent, const char *name)
{
    return parent == NULL ? NULL : first_from(parent + 1, node_end(parent), name);
}

Node *markup_next(Node *parent, Node *child, const char *name)
{
    return first_from(node_end(child), node_end(parent), name);
}

Span markup_attribute(const Tree *document, Node *element, const char *name)
{
    for (uint32_t i = 1; element != NULL && i <= element->descendants; i++) {
        if (element[i].kind != NODE_CELL) {
            break;
        }
        const Span key = node_name(document, &element[i]);
        if (name[0] == ':' ? span_equals(without_prefix(key), span_of(name + 1))
                           : span_equals(key, span_of(name))) {
            return span_trim(element[i].text);
        }
    }
    return span_of("");
}

uint32_t markup_count(Span digits, uint32_t otherwise)
{
    uint64_t count = 0;
    for (const char *c = digits.start; c < digits.end; c++) {
        if (!is_digit(*c)) {
            return otherwise;
        }
        count = MIN(10 * count + (uint64_t)(*c - '0'), UINT32_MAX);
    }
    return span_is_empty(digits) ? otherwise : (uint32_t)count;
}

Span markup_text(Node *element)
{
    for (uint32_t i = 1; element != NULL && i <= element->descendants; i++) {
        if (element[i].kind != NODE_CELL) {
            return element[i].kind == NODE_REMARK ? element[i].text : span_of("");
        }
    }
    return span_of("");
}
