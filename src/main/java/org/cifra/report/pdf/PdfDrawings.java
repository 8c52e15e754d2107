package org.cifra.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Pen;
import org.cifra.report.draw.Typeface;
import org.cifra.report.template.Page;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.ReplacedElementFactory;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.PageBox;
import org.xhtmlrenderer.render.RenderingContext;
import org.xhtmlrenderer.simple.extend.FormSubmissionListener;

/** Draws each figure into the PDF as vectors, where the templates left a placeholder for it. */
final class PdfDrawings implements ReplacedElementFactory {
  private static final String ATTRIBUTE = "data-drawing";

  /** Text may reach a little beyond its drawing's box. */
  private static final float BLEED = 6;

  private final Page page;
  private final PdfFonts fonts;

  private final ReplacedElementFactory pictures;

  PdfDrawings(Page page, PdfFonts fonts, ReplacedElementFactory pictures) {
    this.pictures = pictures;
    this.page = page;
    this.fonts = fonts;
  }

  @Override
  public @Nullable ReplacedElement createReplacedElement(
      LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
    Element element = box.getElement();
    if (element == null || !element.hasAttribute(ATTRIBUTE)) {
      return element != null && element.getTagName().equals("img")
          ? pictures.createReplacedElement(context, box, agent, width, height)
          : null;
    }
    return new Placed(
        page.placed(Integer.parseInt(element.getAttribute(ATTRIBUTE))), width, height);
  }

  @Override
  public void reset() {}

  @Override
  public void remove(Element element) {}

  @Override
  public void setFormSubmissionListener(FormSubmissionListener listener) {}

  private final class Placed implements ITextReplacedElement {
    private final Drawing drawing;
    private final int width;
    private final int height;
    private final Point location = new Point();

    Placed(Drawing drawing, int width, int height) {
      this.drawing = drawing;
      this.width = width;
      this.height = height;
    }

    @Override
    public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
      PdfContentByte canvas = device.getCurrentPage();
      float fullWidth = (float) drawing.width() + 2 * BLEED;
      float fullHeight = (float) drawing.height() + 2 * BLEED;
      PdfTemplate form = canvas.createTemplate(fullWidth, fullHeight);
      Graphics2D graphics = new PdfGraphics2D(form, fullWidth, fullHeight, fonts, false, false, 0);
      new Pen(graphics, Typeface::printable).place(drawing, BLEED, BLEED);
      graphics.dispose();
      Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
      float dots = device.getDotsPerPoint();
      PageBox sheet = requireNonNull(context.getPage());
      float left =
          (area.x + sheet.getMarginBorderPadding(context, CalculatedStyle.Edge.LEFT)) / dots;
      float top =
          (area.y
                  - sheet.getTop()
                  + sheet.getMarginBorderPadding(context, CalculatedStyle.Edge.TOP))
              / dots;
      canvas.addTemplate(
          form, left - BLEED, sheet.getHeight(context) / dots - top + BLEED - fullHeight);
    }

    @Override
    public int getIntrinsicWidth() {
      return width;
    }

    @Override
    public int getIntrinsicHeight() {
      return height;
    }

    @Override
    public Point getLocation() {
      return location;
    }

    @Override
    public void setLocation(int x, int y) {
      location.setLocation(x, y);
    }

    @Override
    public void detach(LayoutContext context) {}

    @Override
    public boolean isRequiresInteractivePaint() {
      return false;
    }

    @Override
    public boolean hasBaseline() {
      return false;
    }

    @Override
    public int getBaseline() {
      return 0;
    }
  }
}
