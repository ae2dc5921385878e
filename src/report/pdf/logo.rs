//! The laboratory's logo in a PDF.

use super::catalogue::new_document;
use super::pages::{LOGO, PAGE};
use crate::record::{ImageFormat, Logo};
use krilla::geom::{Size, Transform};
use krilla::image::Image;
use krilla::metadata::{DateTime, Metadata};
use krilla::page::PageSettings;
use krilla::surface::Surface;

/// A small file can unpack to an image that fills the memory.
const MOST_PIXELS: u64 = 25_000_000;

/// As large as fits its place, whose top left is given.
pub fn draw(
    surface: &mut Surface<'_>,
    format: ImageFormat,
    bytes: &[u8],
    (x, y): (f32, f32),
) -> Result<(), String> {
    // PDF/A forbids a viewer to smooth it.
    let image = match format {
        ImageFormat::Png => Image::from_png(bytes.to_vec().into(), false),
        ImageFormat::Jpeg => Image::from_jpeg(bytes.to_vec().into(), false),
    }?;
    let (width, height) = image.size();
    if u64::from(width) * u64::from(height) > MOST_PIXELS {
        return Err(format!(
            "it has {width} by {height} pixels, which is too many"
        ));
    }
    let scale = (LOGO.0 / width as f32).min(LOGO.1 / height as f32);
    let size =
        Size::from_wh(width as f32 * scale, height as f32 * scale).ok_or("it has no size")?;
    surface.push_transform(&Transform::from_translate(x, y));
    surface.draw_image(image, size);
    surface.pop();
    Ok(())
}

/// Whether a report with it can be made.
pub fn check_logo(logo: &Logo) -> Result<(), String> {
    let (format, bytes) = logo.image().ok_or("it is no image")?;
    let mut pdf = new_document();
    let settings = PageSettings::from_wh(PAGE.0, PAGE.1).ok_or("the page has no size")?;
    draw(
        &mut pdf.start_page_with(settings).surface(),
        format,
        &bytes,
        (0.0, 0.0),
    )?;
    pdf.set_metadata(
        Metadata::new()
            .language("en".into())
            .creation_date(DateTime::new(2000)),
    );
    let unfit = |_| {
        "it is damaged, or has colours that PDF/A does not take. Save it anew, in RGB".to_owned()
    };
    pdf.finish().map(drop).map_err(unfit)
}
