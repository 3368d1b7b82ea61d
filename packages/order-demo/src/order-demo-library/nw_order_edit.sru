$PBExportHeader$nw_order_edit.sru
$PBExportComments$What new and changed orders have in common
forward
global type nw_order_edit from nonvisualobject
end type
end forward

global type nw_order_edit from nonvisualobject
end type
global nw_order_edit nw_order_edit

forward prototypes
public function integer of_item_changed (string as_column, string as_data, ref boolean ab_has_product, ref str_product astr_product)
public function integer of_save (datawindow adw_order, datawindow adw_items)
end prototypes

public function integer of_item_changed (string as_column, string as_data, ref boolean ab_has_product, ref str_product astr_product);// 1 if the product exists, -1 if not, and 0 for a column that names no product.
string ls_sku

ab_has_product = true
choose case Lower(as_column)
	case "fsku"
		ls_sku = as_data
	case "fproname"
		select min(fsku) into :ls_sku from t_products where fproname = :as_data;
	case else
		return 0
end choose

select fcategory, fproname, fsku, funit_price, fdescription
  into :astr_product.fcategory, :astr_product.fproname, :astr_product.fsku, :astr_product.funit_price, :astr_product.fdescription
  from t_products
 where fsku = :ls_sku;
ab_has_product = (sqlca.SQLCode = 0)
if ab_has_product then return 1
return -1
end function

public function integer of_save (datawindow adw_order, datawindow adw_items);// Both or neither. A client names the DataWindows, so it must not choose other tables.
if adw_order.DataObject <> "d_order" or adw_items.DataObject <> "d_orderitem_list" then return -1

adw_order.SetTransObject(sqlca)
adw_items.SetTransObject(sqlca)
if adw_order.Update() = 1 then
	if adw_items.Update() = 1 then
		commit;
		return 1
	end if
end if
rollback;
return -1
end function

on nw_order_edit.create
call super::create
TriggerEvent( this, "constructor" )
end on

on nw_order_edit.destroy
TriggerEvent( this, "destructor" )
call super::destroy
end on
