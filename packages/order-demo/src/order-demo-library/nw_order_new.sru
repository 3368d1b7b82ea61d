$PBExportHeader$nw_order_new.sru
$PBExportComments$The logic of the window that enters an order
forward
global type nw_order_new from nw_order_edit
end type
end forward

global type nw_order_new from nw_order_edit
end type
global nw_order_new nw_order_new

forward prototypes
public function long of_open (ref datastore ads_products, ref datastore ads_categories)
public function string of_next_order (string as_custno)
public function integer of_order_changed (string as_column, string as_data, ref boolean ab_has_customer, ref string as_orderno)
end prototypes

public function long of_open (ref datastore ads_products, ref datastore ads_categories);ads_products = f_store("d_products")
ads_categories = f_store("d_categories")
if ads_categories.Retrieve() < 0 then return -1
return ads_products.Retrieve()
end function

public function string of_next_order (string as_custno);// The customer's number, and then a count of two digits or more.
string ls_orderno
long ll_last

declare lc_orders cursor for select forderno from t_orders where fcustno = :as_custno;
open lc_orders;
fetch lc_orders into :ls_orderno;
do while sqlca.SQLCode = 0
	ll_last = Max(ll_last, Long(Mid(ls_orderno, Len(as_custno) + 1)))
	fetch lc_orders into :ls_orderno;
loop
close lc_orders;
return as_custno + String(ll_last + 1, "00")
end function

public function integer of_order_changed (string as_column, string as_data, ref boolean ab_has_customer, ref string as_orderno);// As of_item_changed, for the customer, who gives the order its number.
long ll_found

ab_has_customer = true
as_orderno = ""
if Lower(as_column) <> "fcustno" then return 0

select count(*) into :ll_found from t_customers where fcustno = :as_data;
ab_has_customer = (ll_found > 0)
if not ab_has_customer then return -1
as_orderno = of_next_order(as_data)
return 1
end function

on nw_order_new.create
call super::create
end on

on nw_order_new.destroy
call super::destroy
end on
